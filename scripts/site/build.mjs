// The steps of scripts/build_site.ts that run on Node, in the checkout's root.
// Argument: the folder that `deno doc --html` wrote.
import { cpSync, rmSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { build } from "vitepress";
import { findDeadLinks } from "./dead_links.mjs";
import { write } from "./files.mjs";
import { stageGuides } from "./guides.mjs";
import { addReference, exportsOf, referenceIndex } from "./reference.mjs";
import { addSearch } from "./search.mjs";
import { sectionsOf } from "./sections.mjs";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const reference = process.argv[2];
const pages = here(".pages");

rmSync("site", { recursive: true, force: true });
rmSync(pages, { recursive: true, force: true });
try {
  cpSync(here("vitepress"), pages, { recursive: true });
  write(`${pages}/reference/index.md`, referenceIndex(reference));
  const found = { sidebar: stageGuides(pages), names: exportsOf(reference) };
  write(`${pages}/.vitepress/found.json`, JSON.stringify(found));
  await build(pages, { outDir: `${process.cwd()}/site` });
} finally {
  rmSync(pages, { recursive: true, force: true });
}

const sections = sectionsOf("site");
addReference(reference, "site", sections);
await addSearch("site", sections);

const dead = findDeadLinks("site");
for (const [page, link] of dead) console.error(`Dead link in ${page}: ${link}`);
if (dead.length > 0) process.exit(1);
