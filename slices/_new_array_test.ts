import { assert, assertEquals } from "@std/assert";
import { newArray } from "./_new_array.ts";

Deno.test("newArray() gives that many holes, on both sides of the length where it joins blocks", () => {
  for (const length of [0, 3, 2 ** 25, 2 ** 25 + 3]) {
    const array = newArray<number>(length);
    assertEquals(array.length, length);
    array[0] = 1;
    assert(!(2 ** 16 in array) && !(length - 1 in array));
  }
});
