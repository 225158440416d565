// Copies the README, docs/ and the files that they link to into VitePress's
// source folder. Each keeps its path, so the repository's links hold on the site.
import { cpSync, readdirSync, statSync } from "node:fs";
import { posix } from "node:path";
import MarkdownIt from "markdown-it";
import { filesIn, read, write } from "./files.mjs";

const parser = new MarkdownIt();
const CODE = /\.(m?[jt]s|ya?ml)$/;
const RECIPES = "docs/recipes.md";
const statOf = (path) => statSync(path, { throwIfNoEntry: false });

/** The path in the repository that a link in a file leads to, if it has one. */
function targetOf(file, link) {
  const [path] = link.split("#");
  if (path === "" || /^(\w+:|\/)/.test(path)) return undefined;
  const target = posix.join(posix.dirname(file), decodeURI(path));
  return target.startsWith("..") ? undefined : target.replace(/\/$/, "");
}

const targetsOf = (file, text) =>
  parser.parse(text, {}).flatMap((block) => block.children ?? [])
    .map((token) => token.attrGet("href") ?? token.attrGet("src") ?? "")
    .map((link) => targetOf(file, link))
    .filter((target) => target && statOf(target));

/** Where a path of the repository is on the site. Hosts hide dotted names. */
function placeOf(path) {
  const place = path.replace(/(^|\/)\./g, "$1dot-");
  if (statOf(path)?.isDirectory()) return `${place}/index.md`;
  const isCode = CODE.test(path) || posix.extname(path) === "";
  return isCode ? `${place}.md` : place;
}

/** A link of a guide, as it must be written on the site. */
export function siteLink(file, link) {
  const target = targetOf(file, link);
  if (!target || !statOf(target) || target.endsWith(".md")) return link;
  return `/${placeOf(target)}`;
}

/** A folder or a program as a page. */
function markdownOf(path) {
  if (path.endsWith(".md")) return read(path).replace(/^<!--.*-->$/gm, "");
  const title = `# \`${path}\`\n\n`;
  if (!statOf(path).isDirectory()) {
    const fence = "`".repeat(8);
    const language = posix.extname(path).slice(1);
    return `${title}${fence}${language}\n${read(path)}${fence}\n`;
  }
  return title + readdirSync(path).sort()
    .filter((name) => !/_test|^\.|^node_modules$/.test(name))
    .map((name) => `- [\`${name}\`](${name})\n`).join("");
}

/** Writes the pages, and returns the sidebar. */
export function stageGuides(pages) {
  const guides = filesIn("docs", ".md").map((file) => `docs/${file}`);
  const paths = new Set(["README.md", "examples", ...guides]);
  for (const path of paths) {
    const place = placeOf(path);
    if (place.endsWith(".md")) {
      const text = markdownOf(path);
      write(`${pages}/${place}`, text);
      for (const target of targetsOf(place, text)) paths.add(target);
    } else {
      cpSync(path, `${pages}/public/${place}`);
    }
  }
  return sidebarOf(guides);
}

/** Every guide, in the order of the README's table, and then the others. */
function sidebarOf(guides) {
  const table = targetsOf("README.md", read("README.md"));
  const rank = (file) =>
    table.includes(file) ? table.lastIndexOf(file) : table.length;
  const itemOf = (file) => ({
    text: parser.renderInline(read(file).match(/^# (.*)/m)[1]),
    link: `/${file}`,
  });
  const groups = new Map([["docs", []]]);
  for (const file of guides.toSorted((a, b) => rank(a) - rank(b))) {
    if (file === RECIPES) continue;
    const folder = posix.dirname(file);
    groups.set(folder, [...groups.get(folder) ?? [], itemOf(file)]);
  }
  return [
    { text: "Getting started", link: "/README.md" },
    itemOf(RECIPES),
    { text: "Examples", link: "/examples/" },
    { text: "Reference", link: "/reference/" },
    ...Array.from(groups, ([folder, items]) => {
      if (folder === "docs") return { text: "Guides", items };
      const index = items.find(({ link }) => link.endsWith("/README.md"));
      return {
        text: folder,
        ...index,
        collapsed: true,
        items: items.filter((item) => item !== index),
      };
    }),
  ];
}
