// Runs every idiom in the tables, from the table's own text.
import { assert, assertEquals, assertRejects } from "@std/assert";
import { type Cases, leaves, throws } from "./_test_examples.ts";
import { idiomsOf, pages, read, rowsOf } from "./_test_pages.ts";
import { assertIdiom } from "./_test_run_idiom.ts";
import { byteforge } from "./cases/_test_byteforge.ts";
import { goFun } from "./cases/_test_go_fun.ts";
import {
  goNAry,
  goPair,
  goPython,
  goTuple,
  goTypes,
} from "./cases/_test_go_tuples.ts";
import { gofnMaps } from "./cases/_test_gofn_maps.ts";
import { gofnSearching } from "./cases/_test_gofn_searching.ts";
import { gofnSlices } from "./cases/_test_gofn_slices.ts";
import { gofnText } from "./cases/_test_gofn_text.ts";
import { gofnTransforming } from "./cases/_test_gofn_transforming.ts";
import { gofnUtilities } from "./cases/_test_gofn_utilities.ts";
import { stdlibFactory } from "./cases/_test_stdlib_factory.ts";
import { stdlibTuple } from "./cases/_test_stdlib_tuple.ts";
import { tupleW } from "./cases/_test_tuple_w.ts";
import { TYPES } from "./cases/_test_types.ts";

const CASES: Record<string, Cases> = {
  "byteforge.md": byteforge,
  "go-fun.md": goFun,
  "go-n-ary-tuple.md": goNAry,
  "go-pair.md": goPair,
  "go-python-style-tuple.md": goPython,
  "go-tuple.md": goTuple,
  "go-types.md": goTypes,
  "gofn.md": {
    ...gofnSlices,
    ...gofnSearching,
    ...gofnTransforming,
    ...gofnMaps,
    ...gofnText,
    ...gofnUtilities,
  },
  "stdlib.md": { ...stdlibFactory, ...stdlibTuple },
  "tuple-w.md": tupleW,
};

const rowsWithIdioms = (file: string) =>
  rowsOf(read(file))
    .map((row) => ({ theirs: row.theirs, idioms: idiomsOf(row) }))
    .filter(({ idioms }) => idioms.length > 0);

for (const file of pages) {
  const [cases = {}, types = {}] = [CASES[file], TYPES[file]];
  const rows = rowsWithIdioms(file);

  Deno.test(`${file} has a case for each row with an idiom, and no other`, () => {
    assert(rowsOf(read(file)).length > 0);
    assertEquals(
      [...Object.keys(cases), ...Object.keys(types)].sort(),
      rows.map(({ theirs }) => theirs).sort(),
    );
  });

  for (const { theirs, idioms } of rows) {
    const examples = cases[theirs];
    if (!examples) continue;
    Deno.test(`${file}: the idiom for ${theirs} gives what the original does`, async () => {
      assert(examples.length >= 2, "It needs an awkward example too");
      for (const [given, ...expected] of examples) {
        assertEquals(expected.length, idioms.length, "One result to an idiom");
        for (const [i, idiom] of idioms.entries()) {
          await assertIdiom(idiom, given, expected[i]).catch((cause) => {
            throw new Error(`${idiom} with ${Deno.inspect(given)}`, { cause });
          });
        }
      }
    });
  }
}

Deno.test("every idiom that is a type takes what it should, and refuses the rest", async () => {
  const lines = pages.flatMap((file) =>
    rowsWithIdioms(file).flatMap(({ theirs, idioms }) => {
      const examples = TYPES[file]?.[theirs];
      if (!examples) return [];
      assertEquals(examples.length, idioms.length, theirs);
      return examples.flatMap(([fits, misfit], i) => {
        const use = (value: string) => `((_: ${idioms[i]}) => {})(${value});`;
        return [use(fits), "// @ts-expect-error", use(misfit)];
      });
    })
  );
  const path = await Deno.makeTempFile({ suffix: ".ts" });
  const header = `import { tuple } from "${
    import.meta.resolve("../../tuple/tuple.ts")
  }";
    type A = string; type B = number; type C = boolean;`;
  await Deno.writeTextFile(path, [header, ...lines].join("\n"));
  const { success, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["check", path],
  }).output();
  await Deno.remove(path);
  assert(success, new TextDecoder().decode(stderr));
});

Deno.test("idioms are found in both columns, and names are passed over", () => {
  const [row] = rowsOf(
    "| Theirs | Ours | Notes |\n|-|-|-|\n" +
      '| `A`, `B` | **`zip`**, `a \\|\\| b` | Not `name`, `[k, v]` or `"f(x)"`, but `f(x)` and `{ n: 1 }`. |',
  );
  assertEquals(row?.theirs, "A, B");
  assertEquals(idiomsOf(row!), ["a || b", "f(x)", "{ n: 1 }"]);
});

Deno.test("a wrong idiom fails", async () => {
  const given = { items: [1, 2] };
  await assertRejects(() => assertIdiom("items[0]", given, 2));
  await assertRejects(() => assertIdiom("items.reverse()", given, [2, 1]));
  await assertRejects(() =>
    assertIdiom("items.toReversed()", given, leaves(2, 1))
  );
  await assertRejects(() => assertIdiom("items[0]", given, throws(Error)));
});
