// The runtimes, and how a program is started on each.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** The folder of the checkout, with a slash at the end. */
export const ROOT = fileURLToPath(new URL("../", import.meta.url));

const HEAP = "--max-old-space-size=8192";

/** The program and its flags. Node and Bun are those of package.json. */
export const COMMANDS = {
  deno: [
    Deno.execPath(),
    "run",
    "-A",
    "--no-config",
    "--node-modules-dir=manual",
    `--v8-flags=--expose-gc,${HEAP}`,
  ],
  node: [`${ROOT}bench/node_modules/.bin/node`, "--expose-gc", HEAP],
  bun: [`${ROOT}bench/node_modules/.bin/bun`],
};

export type Runtime = keyof typeof COMMANDS;

export const RUNTIMES = Object.keys(COMMANDS) as Runtime[];

/** The runtimes that a suite runs on, unless some are asked for. */
export function runtimesOf(suite: string): Runtime[] {
  return ["programs", "native_map", "sorting"].includes(suite)
    ? RUNTIMES
    : ["deno", "node"];
}

/** The version of a runtime. */
export function versionOf(runtime: Runtime): string {
  return run(COMMANDS[runtime][0]!, ["--version"]).match(/[\d.]+/)![0];
}

/** Runs a program and returns what it printed. */
export function run(program: string, args: string[], cwd = ROOT): string {
  return execFileSync(program, args, { cwd, encoding: "utf8" }).trim();
}
