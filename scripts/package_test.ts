import { assertEquals } from "@std/assert";
import config from "../deno.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

Deno.test("package.json has the name, version and licence of deno.json", () => {
  for (const field of ["name", "version", "license"] as const) {
    assertEquals(manifest[field], config[field]);
  }
});

const subpaths = Object.entries(config.exports).map((
  [name, path],
) => [name, path.slice("./".length, -".ts".length)] as const);

Deno.test("package.json has the subpaths of deno.json, and the CommonJS copy as a last resort", () => {
  assertEquals(
    Object.entries(manifest.exports).map((
      [name, targets],
    ) => [name, Object.entries(targets)]),
    subpaths.map(([name, file]) => [name, [
      ["module-sync", `./dist/${file}.js`],
      ["module", `./dist/${file}.js`],
      ["import", `./dist/${file}.js`],
      ["require", `./dist/cjs/${file}.js`],
      ["default", `./dist/${file}.js`],
    ]]),
  );
});

Deno.test("package.json has types for a TypeScript that reads no exports", () => {
  assertEquals(
    Object.entries({ "": [manifest.types], ...manifest.typesVersions["*"] }),
    subpaths.map((
      [name, file],
    ) => [name.slice(2), [`./dist/cjs/${file}.d.ts`]]),
  );
});
