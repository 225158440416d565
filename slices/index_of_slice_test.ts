import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { check } from "../internal/_test_values.ts";
import { indexOfSlice, lastIndexOfSlice } from "./index_of_slice.ts";
import { range } from "./range.ts";

Deno.test("indexOfSlice() and lastIndexOfSlice() agree with the string methods", () => {
  const text = (maxLength: number) =>
    fc.string({ unit: fc.constantFrom("a", "b"), maxLength, size: "max" });
  const boxed = (letters: string) => Array.from(letters, (letter) => [letter]);
  check(
    fc.property(text(40), text(6), (whole, part) => {
      assertEquals(
        indexOfSlice(boxed(whole), boxed(part)),
        whole.indexOf(part),
      );
      assertEquals(
        lastIndexOfSlice(boxed(whole), boxed(part)),
        whole.lastIndexOf(part),
      );
    }),
    1000,
  );
});

Deno.test("indexOfSlice() makes a linear number of comparisons on near misses", () => {
  let calls = 0;
  const item = (n: number) => ({
    n,
    equals: (other: { n: number }) => ++calls > 0 && other.n === n,
  });
  const zeros = (count: number) => range(count).map(() => item(0));
  assertEquals(indexOfSlice(zeros(2000), [...zeros(999), item(1)]), -1);
  assert(calls <= 2 * 3000);
});
