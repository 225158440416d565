import { assert, assertEquals } from "@std/assert";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { checkRelease } from "./check_release.ts";
import { read, run } from "./commands.ts";

const FENCE = "```";
const CONFIG = JSON.stringify({
  name: "@small/lib",
  exports: { ".": "./mod.ts" },
});
const check = (claim: string) => `if (!(${claim})) throw new Error("wrong");`;

const RELEASED = {
  "deno.json": CONFIG,
  "mod.ts": `export * from "./math.ts";`,
  "_two.ts": "export const TWO = 2;",
  "math.ts": `import { TWO } from "./_two.ts";
export type Count = number;
/**
 * ${FENCE}ts
 * ${check("double(1) === 2")}
 * ${FENCE}
 */
export const double = (n: Count): number => n * TWO;
export const half = (n: Count): number => n / TWO;`,
  "math_test.ts": `import { type Count, double, half } from "./math.ts";
import { TWO } from "./_two.ts";
const four: Count = 4;
Deno.test("doubles", () => { ${check("double(four) === 8")} });
Deno.test("halves", () => { ${check("half(4) === 2")} });
Deno.test("peeks", () => { ${check("TWO === 2")} });`,
  "_two_test.ts": `throw new Error("not to be run");`,
  "README.md": `${FENCE}ts
import { double } from "@small/lib";
${check("double(3) === 6")}
${FENCE}`,
};

/** Checks that release against a library that has `source` in another folder. */
function checkAgainst(source: string, skips: Record<string, string>) {
  const root = Deno.makeTempDirSync();
  function write(files: Record<string, string>) {
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(root, file)), { recursive: true });
      fs.writeFileSync(join(root, file), `${text}\n`);
    }
  }
  try {
    write(RELEASED);
    read(root, "git", "init");
    read(root, "git", "add", ".");
    // A tree serves as well as a commit, and needs no author.
    const commit = read(root, "git", "write-tree").trim();
    for (const file of Object.keys(RELEASED)) fs.rmSync(join(root, file));
    write({
      "deno.json": CONFIG,
      "mod.ts": `export * from "./moved/all.ts";`,
      "moved/all.ts": source,
    });
    const { held, problems } = checkRelease(root, { commit, skips });
    return { held, problems: [...problems.keys()].sort() };
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

const SKIPS = { "_two_test.ts": "private", "peeks": "private" };
const COUNT = "export type Count = number;";
const DOUBLE = "export const double = (n: number): number => n + n;";
const HALF = "export const half = (n: number): number => n * 0.5;";

Deno.test("checkRelease() passes a library whose files have all moved", () => {
  assertEquals(checkAgainst(COUNT + DOUBLE + HALF, SKIPS), {
    held: 4,
    problems: [],
  });
});

Deno.test("checkRelease() names broken tests, examples and types, and stale skips", () => {
  const broken = COUNT.replace("number", "1 | 2") + DOUBLE.replace("+", "*");
  const skips = { ...SKIPS, "halves": "it holds", "gone_test.ts": "none" };
  assertEquals(checkAgainst(broken + HALF, skips), {
    held: 1,
    problems: [
      "README.md#1-5.ts",
      "doubles",
      "gone_test.ts",
      "halves",
      "math.ts#4-7.ts",
      "math_test.ts:3",
    ],
  });
});

Deno.test("checkRelease() notices a lost export", () => {
  const { problems } = checkAgainst(COUNT + DOUBLE, SKIPS);
  assert(problems.includes("./math_test.ts (uncaught error)"), `${problems}`);
});

Deno.test("deno task compat says that a commit is missing, with a status of its own", () => {
  const root = fileURLToPath(new URL("../../", import.meta.url));
  const commit = "0".repeat(40);
  const { code, output } = run(root, Deno.execPath(), "task", "compat", commit);
  assertEquals(code, 3);
  assert(output.includes("this checkout lacks that commit"), output);
});
