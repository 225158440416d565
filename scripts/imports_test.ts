import { assert, assertEquals } from "@std/assert";

const ROOT = new URL("../", import.meta.url);

/** The other folders that each folder's source may import. */
const MAY_IMPORT: Record<string, string[]> = {
  compare: [],
  tuple: ["compare"],
  pair: ["compare", "tuple"],
  keyed: ["compare", "tuple"],
  slices: ["compare", "tuple", "pair", "keyed"],
  named_typed: ["compare", "tuple"],
};

function* sourceFiles(folder: URL): Generator<URL> {
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    if (isDirectory) yield* sourceFiles(new URL(`${name}/`, folder));
    else if (/\.[jt]s$/.test(name) && !name.includes("_test")) {
      yield new URL(name, folder);
    }
  }
}

function importsOf(file: URL): string[] {
  const code = Deno.readTextFileSync(file).replace(
    /^\s*(\/\*\*|\*|\/\/).*$/gm,
    "",
  );
  const found = code.matchAll(
    /(?:^import |^(?:import|export|}) .*?from |\bimport\(\s*)"([^"]+)"/gm,
  );
  return Array.from(found, (match) => match[1]!);
}

for (const [folder, others] of Object.entries(MAY_IMPORT)) {
  Deno.test(`${folder}/ imports no package, and of the other folders only: ${others}`, () => {
    const allowed = [folder, ...others].map((name) => `${ROOT}${name}/`);
    const imports = [...sourceFiles(new URL(`${folder}/`, ROOT))]
      .flatMap((file) =>
        importsOf(file).map((specifier) => ({ file: file.href, specifier }))
      );
    assert(imports.length > 10);
    const wrong = imports.filter(({ file, specifier }) => {
      const target = new URL(specifier, file).href;
      return !specifier.startsWith(".") || target.includes("_test") ||
        !allowed.some((path) => target.startsWith(path));
    });
    assertEquals(wrong, []);
  });
}
