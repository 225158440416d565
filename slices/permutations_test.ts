import { assertEquals } from "@std/assert";
import { cartesian } from "./cartesian.ts";
import { permutations } from "./permutations.ts";
import { range } from "./range.ts";

Deno.test("permutations() are the rows of the product that repeat nothing", () => {
  for (let n = 0; n < 5; n++) {
    for (let size = 0; size < 6; size++) {
      const rows = cartesian(...range(size).map(() => range(n)));
      assertEquals(
        permutations(range(n), size),
        rows.filter((row) => new Set(row).size === size),
      );
    }
  }
});

Deno.test("permutations() takes all items by default, equal ones too", () => {
  assertEquals(permutations([1, 1]), [[1, 1], [1, 1]]);
});
