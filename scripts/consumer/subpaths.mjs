import { readFileSync } from "node:fs";

const { name, exports } = JSON.parse(
  readFileSync("node_modules/@tuplekit/std/package.json", "utf8"),
);

/** Each specifier of the installed package, with its file inside dist/. */
export const files = Object.entries(exports).map((
  [subpath, targets],
) => [name + subpath.slice(1), targets.import.replace("./dist/", "")]);

export const subpaths = files.map(([specifier]) => specifier);
