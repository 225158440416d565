// Reads the public surface from `deno doc --json`.
import { createHash } from "node:crypto";
import config from "../deno.json" with { type: "json" };

interface Member {
  name?: string;
  kind?: string;
  isStatic?: boolean;
  accessibility?: string;
  params?: Parameter[];
  functionDef?: { params: Parameter[] };
}

interface Parameter {
  name?: string;
  left?: Parameter;
  arg?: Parameter;
}

interface Declaration {
  kind: string;
  declarationKind: string;
  jsDoc?: { doc?: string; tags?: { kind: string }[] };
  def: Member & {
    constructors?: Member[];
    methods?: Member[];
    properties?: Member[];
  };
}

/** One exported name. A function has a declaration for each overload. */
export interface Export {
  subpath: string;
  name: string;
  declarations: Declaration[];
}

/** Every export of one subpath. */
export async function exportsOf(
  subpath: keyof typeof config.exports,
): Promise<Export[]> {
  const { success, stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["doc", "--json", config.exports[subpath]],
    cwd: new URL("../", import.meta.url),
    // Colour codes would get into the text of template literal types.
    env: { NO_COLOR: "1" },
    stderr: "inherit",
  }).output();
  if (!success) throw new Error(`deno doc failed on ${subpath}`);
  const { nodes } = JSON.parse(new TextDecoder().decode(stdout));
  const [{ symbols }] = Object.values(nodes) as [
    { symbols: Omit<Export, "subpath">[] },
  ];
  return symbols
    .filter(({ declarations }) =>
      declarations.some((d) => d.declarationKind !== "private")
    )
    .map((symbol) => ({ subpath, ...symbol }));
}

/** Every export of every subpath but the root, which repeats six of them. */
export async function allExports(): Promise<Export[]> {
  const subpaths = Object.keys(config.exports).filter((subpath) =>
    subpath !== "."
  );
  return (await Promise.all(
    subpaths.map((subpath) => exportsOf(subpath as ".")),
  )).flat();
}

/** A line for an export and for each of its members, ending in a digest of its type. */
export function snapshotLines(
  { subpath, name, declarations }: Export,
): string[] {
  return declarations.flatMap(({ kind, def }) => {
    const { constructors = [], methods = [], properties = [], ...own } = def;
    const members = [...constructors, ...methods, ...properties]
      .filter(({ accessibility }) => accessibility !== "private");
    return [
      line(`${subpath} ${name}`, kind, own),
      ...members.map((m) =>
        line(`${subpath} ${name}.${m.name ?? "new"}`, m.kind ?? "member", m)
      ),
    ];
  });
}

/** What may change without changing the API. */
const INCIDENTAL = new Set([
  "jsDoc",
  "location",
  "resolution",
  "hasBody",
  "defName",
]);

function line(path: string, kind: string, shape: Member): string {
  const nameOf = (p: Parameter): string =>
    p.arg ? `...${nameOf(p.arg)}` : p.left ? nameOf(p.left) : p.name ?? "_";
  const params = kind === "getter"
    ? undefined
    : (shape.functionDef ?? shape).params;
  const type = JSON.stringify(
    shape,
    (key, value) => INCIDENTAL.has(key) ? undefined : value,
  );
  const digest = createHash("sha256").update(type).digest("hex").slice(0, 10);
  return `${path}${
    params ? `(${params.map(nameOf).join(", ")})` : ""
  } ${kind} ${digest}`;
}
