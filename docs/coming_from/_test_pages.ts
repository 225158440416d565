// Reads the pages of this folder, and their tables.

/** The text of a file in this folder. */
export function read(file: string): string {
  return Deno.readTextFileSync(new URL(file, import.meta.url));
}

/** The file names of all pages but the index. */
export const pages: string[] = Array.from(
  Deno.readDirSync(new URL(".", import.meta.url)),
  ({ name }) => name,
).filter((name) => name.endsWith(".md") && name !== "README.md").sort();

/** A row of a table of operations. */
export interface Row {
  /** The first cell, without its backticks. */
  theirs: string;
  ours: string;
  notes: string;
}

/** The rows of every table that has an "Ours" column. */
export function rowsOf(page: string): Row[] {
  const tables = page.match(/^\| *Theirs *\| *Ours.*(\n\|.*)+/gm) ?? [];
  return tables.flatMap((table) => table.split("\n").slice(2)).map((line) => {
    const [, theirs = "", ours = "", notes = ""] = line.split(/(?<!\\)\|/)
      .map((cell) => cell.trim().replaceAll("\\|", "|"));
    return { theirs: theirs.replaceAll("`", ""), ours, notes };
  });
}

/** What a note may mention without it being an idiom: a name, a string or a list of names. */
const MENTION = /^([\w./-]+(?:\[\])?|(["']).*\2|\[[\w, ]+\])$/;

/** The idioms of a row, in order: its code that is not bold. */
export function idiomsOf({ ours, notes }: Row): string[] {
  const codeIn = (cell: string) =>
    Array.from(cell.matchAll(/(\*\*)?`([^`]+)`/g))
      .flatMap(([, bold, code]) => bold ? [] : [code!]);
  return [
    ...codeIn(ours),
    ...codeIn(notes).filter((code) => !MENTION.test(code)),
  ];
}
