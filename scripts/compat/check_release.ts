import fs from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeImportMap } from "../import_map.ts";
import { read, run } from "./commands.ts";
import { graft, TODAY } from "./graft.ts";
import type { Release } from "./releases.ts";

/** For each name of a test, an example or a line: what went wrong. */
type Problems = Map<string, string>;

/**
 * Type-checks and runs the tests and examples of a release against the source in
 * `root`. `held` counts those that passed.
 *
 * Only a skipped file is left out. Any other skip is run and must fail, so that
 * a stale one is noticed.
 */
export function checkRelease(
  root: string,
  { commit, skips }: Release,
): { held: number; problems: Problems } {
  const tree = Deno.realPathSync(Deno.makeTempDirSync());
  try {
    const files = checkOut(root, commit, tree);
    graft(root, tree, files);
    const leftOut = files.filter((file) => Object.hasOwn(skips, file));
    const { imports } = JSON.parse(
      fs.readFileSync(join(tree, "deno.json"), "utf8"),
    );
    writeImportMap(join(tree, "import_map.json"), imports);

    const test = (...flags: string[]) => {
      const { success, output } = run(
        tree,
        Deno.execPath(),
        "test",
        "-A",
        "--doc",
        "--import-map=import_map.json",
        `--ignore=${[TODAY, "bench", ...leftOut].join(",")}`,
        ...flags,
      );
      const url = `${pathToFileURL(tree).href}/`;
      return { success, output: output.replaceAll(url, "") };
    };
    const checked = test("--no-run");
    // One seed, so that a run can be repeated.
    const ran = test(
      "--no-check",
      "--parallel",
      "--reporter=dot",
      "--v8-flags=--random-seed=1",
    );
    const problems = new Map([
      ...explain("The type check", checked, typeErrorsIn),
      ...explain("The test run", ran, failuresIn),
    ]);

    for (const name of Object.keys(skips)) {
      if (problems.delete(name) || leftOut.includes(name)) continue;
      problems.set(name, "Nothing of this name fails, so the skip is stale");
    }
    const held = ran.output.match(/^(?:ok|FAILED) \| (\d+) passed/m)?.[1];
    return { held: Number(held ?? 0), problems };
  } finally {
    fs.rmSync(tree, { recursive: true });
  }
}

/** Writes the files of a commit into `tree`, and lists them. */
function checkOut(root: string, commit: string, tree: string): string[] {
  read(root, "git", "archive", "-o", join(tree, "release.tar"), commit);
  read(tree, "tar", "-xf", "release.tar");
  return read(root, "git", "ls-tree", "-r", "--name-only", commit).split("\n");
}

/** A failed command whose output names no culprit is a problem as a whole. */
function explain(
  name: string,
  { success, output }: { success: boolean; output: string },
  parse: (output: string) => Problems,
): Problems {
  if (success) return new Map();
  const problems = parse(output);
  return problems.size > 0 ? problems : new Map([[name, output]]);
}

/** Each is named `file:line`. */
function typeErrorsIn(output: string): Problems {
  const errors = output.split(/^(?=TS\d+ \[ERROR\])/m).slice(1);
  return new Map(errors.map((error) => {
    const [text, place] = error.match(/^[^]*?^ +at (\S+):\d+$/m) ?? [error];
    return [place ?? text, text];
  }));
}

/** An example is named `file#lines.ts`; a file that threw, `./file (uncaught error)`. */
function failuresIn(output: string): Problems {
  const [, errors = "", list = ""] = output.split(
    /^ (?:ERRORS|FAILURES) $|^FAILED \|/m,
  );
  const headings = list.split("\n").filter(Boolean);
  const starts = headings.map((heading) => errors.indexOf(`\n${heading}\n`));
  return new Map(headings.map((heading, i) => [
    heading.replace(/ => \S+$/, ""),
    errors.slice(starts[i], starts[i + 1]).replace(heading, "").trim(),
  ]));
}
