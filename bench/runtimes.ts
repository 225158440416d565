// Starts measure.ts on each runtime, with the npm build.
import { build, stop } from "esbuild";

const ROOT = new URL("../", import.meta.url);
const HEAP = "--max-old-space-size=8192";

const COMMANDS = {
  deno: [
    Deno.execPath(),
    "run",
    "-A",
    "--node-modules-dir=manual",
    `--v8-flags=--expose-gc,${HEAP}`,
  ],
  node: ["node", "--expose-gc", HEAP],
  bun: ["bench/node_modules/.bin/bun"],
};

export type Runtime = keyof typeof COMMANDS;

/** The runtimes that a suite runs on, unless one is asked for. */
export function runtimesOf(suite: string): Runtime[] {
  return ["programs", "native_map"].includes(suite)
    ? ["deno", "node", "bun"]
    : ["deno", "node"];
}

/** The version of a runtime. */
export async function versionOf(runtime: Runtime): Promise<string> {
  return (await run(COMMANDS[runtime][0]!, ["--version"])).match(/[\d.]+/)![0];
}

/** Runs a program in the project's root and returns what it printed. */
export async function run(program: string, args: string[]): Promise<string> {
  const { success, stdout } = await new Deno.Command(program, {
    args,
    cwd: ROOT,
    stderr: "inherit",
  }).output();
  const text = new TextDecoder().decode(stdout).trim();
  if (!success) {
    throw new Error(`Failed: ${program} ${args.join(" ")}\n${text}`);
  }
  return text;
}

/** Builds the npm package, and the suites as JavaScript that imports it. */
export async function prepare(suites: string[]): Promise<void> {
  await run("npm", ["install", "--silent"]);
  await build({
    entryPoints: [
      "bench/measure.ts",
      ...suites.map((suite) => `bench/suites/${suite}.ts`),
    ],
    outbase: "bench",
    outdir: "bench/.build",
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
    plugins: [{
      name: "npm build",
      setup(bundler): void {
        bundler.onResolve(
          { filter: /^\.\.\/.*\.ts$/ },
          ({ path, resolveDir }) => {
            const file = new URL(path, `file://${resolveDir}/`).href.slice(
              ROOT.href.length,
            );
            if (file.startsWith("bench/")) return undefined;
            return {
              path: `${ROOT}dist/${file.replace(/\.ts$/, ".js")}`,
              external: true,
            };
          },
        );
      },
    }],
  });
  await stop();
}

/** Measures one contender in a new process. */
export async function measureOn(
  runtime: Runtime,
  suite: string,
  caseName: string,
  contender: string,
): Promise<{ figure: number; answer: string }> {
  const [program, ...flags] = COMMANDS[runtime];
  const printed = await run(program!, [
    ...flags,
    "bench/.build/measure.js",
    `${ROOT}bench/.build/suites/${suite}.js`,
    caseName,
    contender,
  ]);
  return JSON.parse(printed);
}
