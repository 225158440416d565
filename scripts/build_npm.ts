// The release build: emits the npm package into ./npm with dnt. Needs JSR.
import { build, emptyDir } from "@deno/dnt";
import config from "../deno.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };

const { description, keywords, engines } = manifest;
const WORKER = "./slices/_worker.js";

await emptyDir("./npm");
await build({
  entryPoints: [
    ...Object.entries(config.exports).map(([name, path]) => ({ name, path })),
    // Nothing imports the worker, so only this gets it emitted.
    { name: WORKER, path: WORKER },
  ],
  outDir: "./npm",
  shims: {},
  test: false,
  polyfills: false,
  // ESM only: Node 20.19 can `require` it, and one copy means one intern pool.
  scriptModule: false,
  skipSourceOutput: true,
  compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM"] },
  package: {
    name: config.name,
    version: config.version,
    license: config.license,
    description,
    keywords,
    engines,
    type: "module",
    sideEffects: false,
  },
  postBuild(): void {
    for (const file of ["README.md", "LICENSE"]) {
      Deno.copyFileSync(file, `npm/${file}`);
    }
    // dnt lists each entry under "import" alone, which `require()` cannot use.
    const built = JSON.parse(Deno.readTextFileSync("npm/package.json"));
    delete built.exports[WORKER];
    for (const name of Object.keys(built.exports)) {
      built.exports[name] = built.exports[name].import;
    }
    Deno.writeTextFileSync("npm/package.json", JSON.stringify(built, null, 2));
  },
});
