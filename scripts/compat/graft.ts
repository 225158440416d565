// Makes a checkout of a release use today's source.
//
// Every source file of the release loses all its code, so none of that can run.
// It keeps its doc comments, on their lines, and takes each of its public names
// from today's entry point. Where today's private files lie does not matter.
import fs from "node:fs";
import { dirname, join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { read } from "./commands.ts";
import * as standIns from "./stand_ins.ts";

/** Tests that make a second copy of the package copy `internal/`, and so this. */
export const TODAY = "internal/today";

interface Location {
  filename: string;
}
interface Exported {
  name: string;
  declarations: {
    kind: string;
    declarationKind: string;
    location: Location;
    def?: { target?: Location };
  }[];
}

const isSource = (path: string) =>
  /\.[jt]s$/.test(path) &&
  !/_test|^(bench|docs|examples|scripts)\//.test(path);

const entryPointsOf = (tree: string): Record<string, string> =>
  JSON.parse(fs.readFileSync(join(tree, "deno.json"), "utf8")).exports;

/** Puts the source in `root` under the release in `tree`, which has these `files`. */
export function graft(root: string, tree: string, files: string[]): void {
  hollowOut(tree, files.filter(isSource), entryPointsOf(root));

  const second = JSON.stringify(pathToFileURL(join(root, "mod.ts")));
  for (const file of files.filter((file) => /_test.*\.[jt]s$/.test(file))) {
    edit(tree, file, (code) =>
      code
        // A file that only re-exports gives the same classes when loaded again.
        .replace(/"[^"]+\.ts\?copy"/g, () => second)
        // Under one seed, `Math.random` is the same on every thread.
        .replace("id = Math.random();", "id = crypto.randomUUID();"));
  }

  const current = read(root, "git", "ls-files", "-co", "--exclude-standard");
  for (const file of current.split("\n").filter(isSource)) {
    if (!fs.existsSync(join(root, file))) continue;
    const to = join(tree, TODAY, file);
    fs.mkdirSync(dirname(to), { recursive: true });
    fs.copyFileSync(join(root, file), to);
  }
}

/** Replaces the code of each file with re-exports from the entry points of `today`. */
function hollowOut(
  tree: string,
  files: string[],
  today: Record<string, string>,
): void {
  const exported = exportsOf(tree, files);

  // Each public name, under the entry point that gives it and under its origin.
  const homes = new Map<string, { entry: string; keyword: string }>();
  for (const [subpath, file] of Object.entries(entryPointsOf(tree))) {
    if (!today[subpath]) throw new Error(`The subpath ${subpath} is gone`);
    const entry = posix.join(TODAY, today[subpath]);
    const values = valuesOf(tree, file);
    for (const symbol of exported(file)) {
      const keyword = values.includes(symbol.name) ? "export" : "export type";
      homes.set(`${posix.normalize(file)} ${symbol.name}`, { entry, keyword });
      homes.set(originOf(symbol), { entry, keyword });
    }
  }

  for (const file of files) {
    const lines = exported(file).map((symbol) => {
      const { name } = symbol;
      const home = homes.get(`${file} ${name}`) ?? homes.get(originOf(symbol));
      if (!home) return privateExport(name);
      const path = posix.relative(posix.dirname(file), home.entry);
      return `${home.keyword} { ${name} } from "./${path}";`;
    });
    edit(tree, file, (code) => [docsOf(code), ...lines].join("\n"));
  }
}

/** The exports of a file that are more than types. */
function valuesOf(tree: string, file: string): string[] {
  const code = `console.log(Object.keys(await import("${file}")).join())`;
  return read(tree, Deno.execPath(), "eval", "--no-config", code).trim().split(
    ",",
  );
}

/** A function that gives the exports of any of these files. */
function exportsOf(tree: string, files: string[]) {
  const { nodes } = JSON.parse(
    read(tree, Deno.execPath(), "doc", "--json", ...files),
  ) as { nodes: Record<string, { symbols?: Exported[] }> };
  return (file: string): Exported[] =>
    (nodes[pathToFileURL(join(tree, file)).href]!.symbols ?? [])
      .filter(({ declarations }) =>
        declarations.some((d) => d.declarationKind !== "private")
      );
}

function originOf({ name, declarations }: Exported): string {
  const { kind, def, location } = declarations[0]!;
  return `${(kind === "reference" ? def!.target! : location).filename} ${name}`;
}

/** With this, a file that imports a private name loads, and only its use fails. */
function privateExport(name: string): string {
  const from = import.meta.resolve("./stand_ins.ts");
  return name in standIns
    ? `export { ${name} } from "${from}";`
    : `export const ${name} = Object(function () { throw new Error("${name} is private"); });`;
}

/** The doc comments of a file, with empty lines for the rest. */
function docsOf(code: string): string {
  return code.replace(/^( *\/\*\*[^]*?\*\/)?.*/gm, "$1");
}

function edit(tree: string, file: string, change: (code: string) => string) {
  const path = join(tree, file);
  fs.writeFileSync(path, change(fs.readFileSync(path, "utf8")));
}
