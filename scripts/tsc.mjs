import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder of the checkout. */
export const ROOT = dirname(dirname(fileURLToPath(import.meta.url)));

/**
 * Compiles a project with the TypeScript that `npm install` brought.
 *
 * @param {string} project The path of a tsconfig file.
 */
export function tsc(project) {
  const compiler = join(ROOT, "node_modules/typescript/bin/tsc");
  if (!existsSync(compiler)) {
    throw new Error("Cannot build: TypeScript is missing. Run npm install");
  }
  execFileSync("node", [compiler, "-p", project], { stdio: "inherit" });
}
