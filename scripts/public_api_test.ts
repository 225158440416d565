import { assert, assertEquals } from "@std/assert";
import { allExports, exportsOf } from "./public_api.ts";

const all = await allExports();

Deno.test("every export has a doc and an example", () => {
  assert(all.length > 100);
  const bare = all.filter(({ declarations }) =>
    !declarations.some(({ jsDoc }) =>
      jsDoc?.doc && jsDoc.tags?.some(({ kind }) => kind === "example")
    )
  );
  assertEquals(bare.map(({ name }) => name), []);
});

Deno.test("the root has every name of the six folders, and no two share one", async () => {
  const folders = all.filter(({ subpath }) => subpath.split("/").length === 2);
  const root = await exportsOf(".");
  assertEquals(
    root.map(({ name }) => name).sort(),
    folders.map(({ name }) => name).sort(),
  );
});
