// The release build: emits the npm package into ./npm with dnt. Needs JSR, and
// `npm install` first.
import { build, emptyDir } from "@deno/dnt";
import config from "../deno.json" with { type: "json" };
import { finishPackage } from "./finish_package.mjs";

const WORKER = "./slices/_worker.js";

await emptyDir("./npm");
await build({
  entryPoints: [
    ...Object.entries(config.exports).map(([name, path]) => ({ name, path })),
    { name: WORKER, path: WORKER },
  ],
  outDir: "./npm",
  shims: {},
  test: false,
  polyfills: false,
  // With dnt's own CommonJS copy, the ES modules would get a polyfill of
  // `import.meta`, which changes a global and hides the worker from bundlers.
  scriptModule: false,
  skipSourceOutput: true,
  compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM"] },
  // finishPackage writes the real manifest.
  package: { name: config.name, version: config.version },
});
finishPackage("./npm/esm");
