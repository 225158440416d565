// What the tsc and the dnt build both do after compiling. It is JavaScript,
// because an install from git has only Node.
import fs from "node:fs";
import { dirname, join, posix, resolve, sep } from "node:path";
import { ROOT, tsc } from "./tsc.mjs";

const WORKER_BASE = /(?<=_worker\.js", )import\.meta\.url/g;

const manifest = JSON.parse(
  fs.readFileSync(join(ROOT, "package.json"), "utf8"),
);

/**
 * Turns a folder of ES modules and their declarations into the package that
 * package.json describes, in the folder above it.
 *
 * @param {string} compiled `dist` from tsc, or `npm/esm` from dnt.
 */
export function finishPackage(compiled) {
  const folder = dirname(resolve(compiled));
  const dist = join(folder, "dist");
  fs.renameSync(compiled, dist);
  // dnt writes one, which would hide `"sideEffects": false` from bundlers.
  fs.rmSync(join(dist, "package.json"), { force: true });
  if (folder !== ROOT) writeManifest(folder);

  const files = fs.readdirSync(dist, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll(sep, "/"));
  copyAsCommonJs(dist, files.filter((file) => file.endsWith(".js")));
  shareTypes(dist, files.filter((file) => file.endsWith(".d.ts")));
}

/** @param {string} folder */
function writeManifest(folder) {
  const { scripts: _, devDependencies: __, ...published } = manifest;
  writeJson(join(folder, "package.json"), published);
  for (const file of ["README.md", "LICENSE"]) {
    fs.copyFileSync(join(ROOT, file), join(folder, file));
  }
}

/**
 * The copy is for tools with a loader of their own, such as Jest. Runtimes and
 * bundlers get the ES modules for `require` too.
 *
 * @param {string} dist
 * @param {string[]} files
 */
function copyAsCommonJs(dist, files) {
  const project = join(dist, "tsconfig.json");
  writeJson(project, {
    compilerOptions: {
      target: "ES2022",
      module: "CommonJS",
      moduleResolution: "Bundler",
      types: [],
      allowJs: true,
      noCheck: true,
      noResolve: true,
      removeComments: true,
      rootDir: ".",
      outDir: "cjs",
    },
    files,
  });
  tsc(project);
  fs.rmSync(project);
  writeJson(join(dist, "cjs/package.json"), {
    type: "commonjs",
    sideEffects: false,
  });

  // CommonJS has no `import.meta`. With the URL of its original, a copy finds the
  // worker that is an ES module.
  for (const file of files) {
    const copy = join(dist, "cjs", file);
    const original = pathFrom(`cjs/${file}`, file);
    const url = `require("node:url").pathToFileURL(__dirname + "/${original}")`;
    const code = fs.readFileSync(copy, "utf8");
    fs.writeFileSync(copy, code.replace(WORKER_BASE, url));
  }
}

/**
 * Two declarations of a class with private fields are two types. So there is one
 * set, on the CommonJS side, which an ES module can import in any TypeScript setup.
 *
 * @param {string} dist
 * @param {string[]} files
 */
function shareTypes(dist, files) {
  for (const file of files) {
    fs.renameSync(join(dist, file), join(dist, "cjs", file));
  }
  for (const targets of Object.values(manifest.exports)) {
    const file = posix.relative("dist", targets.import);
    const types = file.replace(/\.js$/, ".d.ts");
    const from = `from "${pathFrom(file, `cjs/${file}`)}";\n`;
    // To Node, the default of CommonJS is the whole module, so ours goes by name.
    const name = fs.readFileSync(join(dist, "cjs", types), "utf8")
      .match(/^export default (\w+);/m)?.[1];
    fs.writeFileSync(
      join(dist, types),
      `export * ${from}${name ? `export { ${name} as default } ${from}` : ""}`,
    );
  }
}

/** @type {(importer: string, file: string) => string} */
const pathFrom = (importer, file) =>
  posix.relative(posix.dirname(importer), file).replace(/^\w/, "./$&");

/** @type {(file: string, value: object) => void} */
const writeJson = (file, value) =>
  fs.writeFileSync(file, `${JSON.stringify(value, null, 2)}\n`);
