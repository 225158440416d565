/** Runs a program to its end. `output` is both of its streams. */
export function run(
  cwd: string,
  program: string,
  ...args: string[]
): { success: boolean; code: number; stdout: string; output: string } {
  // With that variable, a test run inside a test would join the coverage.
  const { DENO_COVERAGE_DIR: _, ...env } = Deno.env.toObject();
  const result = new Deno.Command(program, {
    args,
    cwd,
    clearEnv: true,
    env: { ...env, NO_COLOR: "1" },
  }).outputSync();
  const text = new TextDecoder();
  const stdout = text.decode(result.stdout);
  const output = stdout + text.decode(result.stderr);
  return { success: result.success, code: result.code, stdout, output };
}

/** What a program prints. Throws if it fails. */
export function read(cwd: string, program: string, ...args: string[]): string {
  const { success, stdout, output } = run(cwd, program, ...args);
  if (!success) throw new Error(`${program} ${args[0]} failed:\n${output}`);
  return stdout;
}

/** The hash of a commit, or `undefined` if the checkout lacks it. */
export function fullHash(root: string, commit: string): string | undefined {
  const args = ["rev-parse", "--verify", `${commit}^{commit}`];
  const { success, stdout } = run(root, "git", ...args);
  return success ? stdout.trim() : undefined;
}
