import { assertEquals } from "@std/assert";
import config from "../deno.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

Deno.test("package.json has the name, version and licence of deno.json", () => {
  for (const field of ["name", "version", "license"] as const) {
    assertEquals(manifest[field], config[field]);
  }
});

Deno.test("package.json has the subpaths of deno.json", () => {
  const built = Object.entries(config.exports).map((
    [name, path],
  ) => [name, path.replace("./", "./dist/").replace(/\.ts$/, ".js")]);
  assertEquals(manifest.exports, Object.fromEntries(built));
});
