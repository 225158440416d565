// A bundle from esbuild has one copy of the package, and finds the worker beside it.
import assert from "node:assert/strict";
import { copyFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { build } from "esbuild";

await build({
  stdin: {
    contents: `export * as imported from "@tuplekit/std";
      export const required = require("@tuplekit/std");
      export { parallelMap } from "@tuplekit/std/slices/parallel";`,
    resolveDir: process.cwd(),
  },
  bundle: true,
  format: "esm",
  platform: "node",
  outfile: "bundle/main.mjs",
});
writeFileSync("bundle/package.json", '{ "type": "module" }');
copyFileSync(
  "node_modules/@tuplekit/std/dist/slices/_worker.js",
  "bundle/_worker.js",
);

const { imported, required, parallelMap } = await import("./bundle/main.mjs");
assert.equal(imported.intern, required.intern);
const module = new URL("./task.mjs", import.meta.url);
assert.deepEqual(await parallelMap([[3, 4]], { module, export: "length" }), [
  5,
]);
console.log("A bundle runs threads");
