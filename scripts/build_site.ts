// Builds the site into ./site: the front page, the guides, the reference and one
// search over them all. Fails on a dead link or anchor. Needs Node and npm.
//
//   deno task doc                        to be served at /
//   SITE_BASE=/tuplekit/ deno task doc   under a sub-path, as on GitHub Pages
//   npm run --prefix scripts/site serve  serves it, given the same SITE_BASE
//
// `deno doc` writes the reference. The rest is in ./site/build.mjs.
import { fileURLToPath } from "node:url";
import config from "../deno.json" with { type: "json" };

const tools = fileURLToPath(new URL("site", import.meta.url));
const reference = Deno.makeTempDirSync();

// The root only repeats the subpaths.
const { ".": _, ...subpaths } = config.exports;

const steps: [command: string, ...args: string[]][] = [
  ["npm", "install", "--silent", "--ignore-scripts", "--prefix", tools],
  [
    Deno.execPath(),
    "doc",
    "--quiet",
    "--html",
    "--name=Reference",
    `--output=${reference}`,
    ...Object.values(subpaths),
  ],
  ["node", `${tools}/build.mjs`, reference],
];

try {
  for (const [command, ...args] of steps) {
    const { code } = await new Deno.Command(command, { args }).spawn().status;
    Deno.exitCode = code;
    if (code !== 0) break;
  }
} finally {
  Deno.removeSync(reference, { recursive: true });
}
