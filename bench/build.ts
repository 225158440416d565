// Makes the npm build of the working tree or of a commit, and the suites as
// JavaScript that imports it.
import { cpSync, existsSync, rmSync, symlinkSync } from "node:fs";
import { relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { build, stop } from "esbuild";
import * as today from "../mod.ts";
import { ROOT, run } from "./runtimes.ts";

/** Builds the working tree, and returns the folder that holds the result. */
export async function buildTree(suites: string[]): Promise<string> {
  if (!existsSync(`${ROOT}node_modules/typescript`)) {
    run("npm", ["install", "--silent", "--ignore-scripts"]);
  }
  const folder = `${ROOT}bench/.build/tree`;
  buildPackage(ROOT, folder);
  await buildSuites(suites, folder);
  return folder;
}

/** The same for a commit. The suites are today's all the same. */
export async function buildCommit(
  commit: string,
  suites: string[],
): Promise<string> {
  const id = run("git", [
    "rev-parse",
    "--verify",
    "--end-of-options",
    `${commit}^{commit}`,
  ]);
  const folder = `${ROOT}bench/.build/${id}`;
  if (!existsSync(`${folder}/serve.js`)) {
    const checkout = Deno.makeTempDirSync();
    try {
      run("git", ["archive", "--output", `${checkout}/source.tar`, id]);
      run("tar", ["-xf", "source.tar"], checkout);
      symlinkSync(`${ROOT}node_modules`, `${checkout}/node_modules`);
      buildPackage(checkout, folder);
    } finally {
      rmSync(checkout, { recursive: true });
    }
  }
  await buildSuites(suites, folder);
  return folder;
}

function buildPackage(checkout: string, folder: string): void {
  run("npm", ["run", "--silent", "prepare"], checkout);
  rmSync(folder, { recursive: true, force: true });
  cpSync(`${checkout}/dist`, `${folder}/dist`, { recursive: true });
}

/**
 * Writes a root module in which the names that a build lacks are `undefined`. A
 * suite then loads, and only the cases that use those names fail.
 */
async function writeRoot(folder: string): Promise<void> {
  const built = await import(pathToFileURL(`${folder}/dist/mod.js`).href);
  const missing = Object.keys(today).filter((name) => !(name in built));
  Deno.writeTextFileSync(
    `${folder}/dist/root.js`,
    ['export * from "./mod.js";', ...missing.map((n) => `export let ${n};`)]
      .join("\n"),
  );
}

async function buildSuites(suites: string[], folder: string): Promise<void> {
  await writeRoot(folder);
  await build({
    absWorkingDir: ROOT,
    entryPoints: [
      "bench/serve.ts",
      ...suites.map((suite) => `bench/suites/${suite}.ts`),
    ],
    outbase: "bench",
    outdir: folder,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    plugins: [{
      name: "npm build",
      setup(bundler): void {
        bundler.onResolve({ filter: /^\.\.\// }, ({ path, resolveDir }) => {
          const file = relative(ROOT, resolve(resolveDir, path));
          if (file.startsWith("bench")) return undefined;
          const built = file === "mod.ts"
            ? "root.js"
            : file.replace(/\.ts$/, ".js");
          return { path: `../dist/${built}`, external: true };
        });
      },
    }],
  });
  await stop();
}
