import { assert, assertEquals } from "@std/assert";
import config from "../../deno.json" with { type: "json" };
import { pages, read } from "./_test_pages.ts";

/** The parts of `deno doc --json` that tell the members of a declaration. */
interface Shape {
  methods?: Member[];
  properties?: Member[];
  extends?: string | Type[];
  tsType?: Type;
}
interface Type {
  kind?: string;
  repr?: string;
  value?: unknown;
}
interface Member {
  name: string;
  accessibility?: string;
}
interface DocSymbol {
  name: string;
  declarations: { declarationKind: string; def?: Shape }[];
}

/** The symbols of each subpath. Importing them would miss the types. */
async function readSubpaths(): Promise<DocSymbol[][]> {
  const { success, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["doc", "--json", ...Object.values(config.exports)],
    cwd: new URL("../../", import.meta.url),
  }).output();
  assert(success, new TextDecoder().decode(stderr));
  const { nodes } = JSON.parse(new TextDecoder().decode(stdout)) as {
    nodes: Record<string, { symbols: DocSymbol[] }>;
  };
  return Object.values(nodes).map(({ symbols }) => symbols);
}

/** The public members of a name, with those of what it extends or is typed as. */
function membersOf(name: string | undefined, symbols: DocSymbol[]): string[] {
  const declarations =
    symbols.find((symbol) => symbol.name === name)?.declarations ?? [];
  return declarations.flatMap(({ def = {} }) => {
    const own = [...def.methods ?? [], ...def.properties ?? []]
      .filter(({ accessibility = "public" }) => accessibility === "public");
    const parents = Array.isArray(def.extends)
      ? def.extends.map((type) => type.repr)
      : [def.extends];
    const { tsType = {} } = def;
    const parts = tsType.kind === "intersection"
      ? tsType.value as Type[]
      : [tsType];
    const others = [...parents, ...parts.map((type) => type.repr)].filter((
      other,
    ) => other !== name);
    return [
      ...own.map((member) => member.name),
      ...others.flatMap((other) => membersOf(other, symbols)),
    ];
  });
}

/** Every `name` and `Name.member` that some subpath exports. */
function exportedNames(subpaths: DocSymbol[][]): Set<string> {
  return new Set(subpaths.flatMap((symbols) =>
    symbols
      .filter(({ declarations }) =>
        declarations.some((d) => d.declarationKind !== "private")
      )
      .flatMap(({ name }) => [
        name,
        ...membersOf(name, symbols).map((member) => `${name}.${member}`),
      ])
  ));
}

/** The bold code spans of a page, which is how it names exports. */
function namesIn(page: string): string[] {
  return Array.from(page.matchAll(/\*\*`([^`]+)`\*\*/g), (match) => match[1]!);
}

Deno.test("every export that a page names exists", async () => {
  const exported = exportedNames(await readSubpaths());
  const unknownIn = (page: string) =>
    namesIn(page).filter((name) => !exported.has(name));
  assertEquals(
    unknownIn(
      "**`zip`** **`zap`** **`Deque.at`** **`Deque.zip`** **`Ordered`**",
    ),
    ["zap", "Deque.zip"],
  );
  for (const file of pages) {
    assert(namesIn(read(file)).length > 0, `${file} names no export`);
  }
  assertEquals(
    pages.flatMap((file) =>
      unknownIn(read(file)).map((name) => `${file}: ${name}`)
    ),
    [],
  );
});

Deno.test("every row has an answer, and a reason if it is Go only", () => {
  for (const file of pages) {
    for (const row of read(file).match(/^\|.*/gm) ?? []) {
      const [, , ours, notes] = row.split(/(?<!\\)\|/).map((cell) =>
        cell.trim()
      );
      assert(ours && (ours !== "Go only" || notes), `${file}: ${row}`);
    }
  }
});

Deno.test("the index links to every page, and to no other", () => {
  const links = read("README.md").matchAll(/\]\(([\w-]+\.md)\)/g);
  assertEquals(Array.from(links, (match) => match[1]).sort(), pages);
});
