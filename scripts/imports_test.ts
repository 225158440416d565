import { assert, assertEquals } from "@std/assert";

const ROOT = new URL("../", import.meta.url);

/** The other folders that each folder's source may import. */
const MAY_IMPORT: Record<string, string[]> = {
  internal: [],
  compare: ["internal"],
  tuple: ["internal", "compare"],
  pair: ["internal", "compare", "tuple"],
  keyed: ["internal", "compare", "tuple"],
  slices: ["internal", "compare", "tuple", "pair", "keyed"],
  named_typed: ["internal", "compare", "tuple"],
};

/** The same among the parts of named_typed/. "" stands for the files that they share. */
const PART_MAY_IMPORT: Record<string, string[]> = {
  "": ["dtype"],
  dtype: [""],
  tuple: ["", "dtype"],
  table: ["", "dtype", "tuple"],
  queue: ["", "dtype", "tuple"],
};

function* sourceFiles(folder: string): Generator<string> {
  for (const { name, isDirectory } of Deno.readDirSync(new URL(folder, ROOT))) {
    if (isDirectory) yield* sourceFiles(`${folder}${name}/`);
    else if (/\.[jt]s$/.test(name) && !name.includes("_test")) {
      yield folder + name;
    }
  }
}

/** What a file imports, types included: paths from the root, or package names. */
function importsOf(file: string): string[] {
  const url = new URL(file, ROOT);
  const code = Deno.readTextFileSync(url).replace(
    /^\s*(\/\*\*|\*|\/\/).*$/gm,
    "",
  );
  const found = code.matchAll(
    /(?:^import |^(?:import|export|}) .*?from |\bimport\(\s*)"([^"]+)"/gm,
  );
  return Array.from(
    found,
    ([, name]) =>
      name!.startsWith(".")
        ? new URL(name!, url).href.slice(ROOT.href.length)
        : name!,
  );
}

const graph = new Map(
  Object.keys(MAY_IMPORT)
    .flatMap((folder) => [...sourceFiles(`${folder}/`)])
    .map((file) => [file, importsOf(file)]),
);

const topOf = (path: string) => path.split("/")[0]!;
const folderOf = (path: string) => path.slice(0, path.lastIndexOf("/") + 1);

/** The smallest folder that holds all these files; "" is the root. */
function sharedFolder(files: string[]): string {
  let folder = folderOf(files[0]!);
  while (!files.every((file) => file.startsWith(folder))) {
    folder = folderOf(folder.slice(0, -1));
  }
  return folder;
}

/** The files of one circle of imports, or none. */
function findCircle(imports: Map<string, string[]>): string[] {
  const cleared = new Set<string>();
  function visit(file: string, path: string[]): string[] {
    if (path.includes(file)) return path.slice(path.indexOf(file));
    if (cleared.has(file)) return [];
    for (const next of imports.get(file) ?? []) {
      const circle = visit(next, [...path, file]);
      if (circle.length > 0) return circle;
    }
    cleared.add(file);
    return [];
  }
  return [...imports.keys()].map((file) => visit(file, []))
    .find((circle) => circle.length > 0) ?? [];
}

for (const [folder, others] of Object.entries(MAY_IMPORT)) {
  Deno.test(`${folder}/ imports no package, and of the other folders only: ${others}`, () => {
    const imports = [...graph].filter(([file]) => topOf(file) === folder)
      .flatMap(([file, targets]) => targets.map((target) => [file, target]));
    assert(imports.length > 5);
    const wrong = imports.filter(([, target]) =>
      !graph.has(target!) || ![folder, ...others].includes(topOf(target!))
    );
    assertEquals(wrong, []);
  });
}

Deno.test("the parts of named_typed/ import one way", () => {
  const partOf = (file: string) => folderOf(file).split("/")[1]!;
  const isInside = (file: string) =>
    topOf(file) === "named_typed" && file !== "named_typed/mod.ts";
  const files = [...graph.keys()].filter(isInside);
  assertEquals(
    new Set(files.map(partOf)),
    new Set(Object.keys(PART_MAY_IMPORT)),
  );
  const wrong = files.flatMap((file) => {
    const allowed = [partOf(file), ...PART_MAY_IMPORT[partOf(file)]!];
    return graph.get(file)!
      .filter((target) => isInside(target) && !allowed.includes(partOf(target)))
      .map((target) => [file, target]);
  });
  assertEquals(wrong, []);
});

Deno.test("each sub-folder has a mod.ts, which the one above it re-exports", () => {
  const parts = new Set([...graph.keys()].map(folderOf));
  const unlisted = [...parts].filter((folder) => {
    const above = folderOf(folder.slice(0, -1));
    return above && !graph.get(`${above}mod.ts`)!.includes(`${folder}mod.ts`);
  });
  assertEquals(unlisted, []);
});

Deno.test("no files import each other in a circle", () => {
  const circular = new Map([["a", ["b"]], ["b", ["c"]], ["c", ["b"]]]);
  assertEquals(findCircle(circular), ["b", "c"]);
  assertEquals(findCircle(graph), []);
});

Deno.test("a private file lives in the smallest folder that holds all its users", () => {
  // Users name the worker by its path, so it stays where it is.
  const files = [...graph.keys()].filter((file) =>
    file.includes("/_") && file !== "slices/_worker.js"
  );
  assert(files.length > 30);
  const misplaced = files.filter((file) => {
    const users = [...graph.keys()].filter((user) =>
      graph.get(user)!.includes(file)
    );
    if (users.length === 0) return true;
    return (sharedFolder(users) || "internal/") !== folderOf(file);
  });
  assertEquals(misplaced, []);
});

Deno.test("no mod.ts exports anything from internal/", () => {
  const leaks = [...graph].filter(([file, targets]) =>
    file.endsWith("/mod.ts") &&
    targets.some((target) => topOf(target) === "internal")
  );
  assertEquals(leaks, []);
});
