// Holds single imports to their budgets, and an unused import to nothing.
import assert from "node:assert/strict";
import process from "node:process";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { subpaths } from "./subpaths.mjs";

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  return outputFiles[0].text;
}

for (
  const [name, budget] of Object.entries({
    tuple: 300,
    zip: 1000,
    TupleMap: 7000,
  })
) {
  const { length } = gzipSync(
    await bundle(`export { ${name} } from "@tuplekit/std"`),
  );
  console.log(`${name}: ${length} bytes minified and gzipped, of ${budget}`);
  assert.ok(length <= budget, `${name} is over its budget`);
}

for (const subpath of subpaths) {
  const { length } = await bundle(`import "${subpath}"`);
  assert.equal(length, 0, `An unused import of ${subpath} stays in a bundle`);
}
