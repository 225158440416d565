// Holds single imports to their budgets, and importing to having no side effects.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import process from "node:process";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { subpaths } from "./subpaths.mjs";

async function bundle(contents, plugins = []) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    plugins,
  });
  return outputFiles[0].text;
}

for (
  const [name, budget] of Object.entries({
    tuple: 300,
    zip: 600,
    TupleMap: 4000,
  })
) {
  const { length } = gzipSync(
    await bundle(`export { ${name} } from "@tuplekit/std"`),
  );
  console.log(`${name}: ${length} bytes minified and gzipped, of ${budget}`);
  assert.ok(length <= budget, `${name} is over its budget`);
}

// The bundler must find nothing to keep by itself, without the manifest's word.
const distrust = {
  name: "ignore sideEffects in package.json",
  setup(bundler) {
    bundler.onResolve({ filter: /^(\.|@tuplekit)/ }, ({ path, importer }) => ({
      path: path.startsWith(".")
        ? resolve(dirname(importer), path)
        : createRequire(import.meta.url).resolve(path),
      sideEffects: true,
    }));
  },
};
for (const subpath of subpaths) {
  assert.equal(
    await bundle(`import "${subpath}"`, [distrust]),
    "",
    `${subpath} has side effects`,
  );
}
console.log(`No side effects in ${subpaths.length} subpaths`);
