// Fits the pages of `deno doc --html` into the site.
import { cpSync, readdirSync } from "node:fs";
import { base, filesIn, read, readPage, write } from "./files.mjs";
import { searchHead } from "./search.mjs";

const config = JSON.parse(read("deno.json"));
const subpaths = Object.keys(config.exports).slice(1).map((s) => s.slice(2));
const isInRoot = (subpath) => !subpath.includes("/");

/** Those of exports, and of their members, such as `Deque.prototype.at`. */
const namesIn = (reference, subpath) =>
  readdirSync(`${reference}/${subpath}/~`)
    .map((file) => file.replace(/\.html$/, ""))
    .sort((a, b) => a.localeCompare(b, "en"));

const isMember = (name) => name.includes(".");
const pageOf = (subpath, name) => `reference/${subpath}/~/${name}.html`;

/** The page of each export of the root whose name can mean nothing else. */
export function exportsOf(reference) {
  const all = subpaths.filter(isInRoot).flatMap((subpath) =>
    namesIn(reference, subpath).map((name) => [name, pageOf(subpath, name)])
  );
  const members = new Set(all.map(([name]) => name.match(/\.([a-z]+)$/)?.[1]));
  return Object.fromEntries(
    all.filter(([name]) =>
      !isMember(name) && !members.has(name) && !(name in Array.prototype)
    ),
  );
}

/** The reference's first page, in Markdown. */
export function referenceIndex(reference) {
  const parts = subpaths.toSorted((a, b) => isInRoot(b) - isInRoot(a)).map(
    (subpath) => {
      const $ = readPage(`${reference}/${subpath}/index.html`);
      const about = $("#module_doc p").first();
      about.find("code").text((_, text) => `\`${text}\``);
      const names = namesIn(reference, subpath).filter((n) => !isMember(n));
      const links = names.map((n) => `[\`${n}\`](/${pageOf(subpath, n)})`);
      return `## /${subpath}

${about.text()} [Summaries](/reference/${subpath}/index.html)

${links.join(" ")}`;
    },
  );
  return `# Reference

\`${config.name}\` exports all that these subpaths do:
${subpaths.filter(isInRoot).map((subpath) => `\`/${subpath}\``).join(", ")}.
Import the others by their subpath.

${parts.join("\n\n")}
`;
}

/** Puts the site's own links and search in the place of `deno doc`'s search. */
function addNavigation($) {
  $("html").attr("lang", "en");
  $("title").text((_, title) =>
    title.replace("Reference documentation", "tuplekit")
  );
  $("script[src*=search], script[src$='fuse.js'], #searchResults").remove();
  $("script[src$='darkmode_toggle.js'], #theme-toggle").remove();
  $(".topSymbols").remove();
  // A member's trail runs its names together, so it ends at the class.
  const trail = $(".breadcrumbs ul:has(a)");
  trail.replaceWith(trail.find("a").first());
  $("#searchbar").replaceWith("<pagefind-modal-trigger>");
  $(".breadcrumbs").parent().prepend(
    `<a class="site-link" href="${base}">tuplekit</a>
     <a class="site-link" href="${base}README.html">Guides</a>`,
  );
  for (
    const [tag, attributes] of [
      ...searchHead,
      ["link", { rel: "stylesheet", href: `${base}reference.css` }],
      ["script", { src: `${base}reference.js` }],
    ]
  ) $("head").append($(`<${tag}>`).attr(attributes));
}

/** `deno doc` leaves the package's name out of its usage lines: from "keyed". */
function mendUsage($, file) {
  const mend = (_, code) =>
    code.replace(/from "(.*?)"/, (_, subpath) => {
      if (subpaths.includes(subpath)) return `from "${config.name}/${subpath}"`;
      throw new Error(`${file} imports from "${subpath}"`);
    });
  $(".usageContent code").text(mend);
  $(".usageContent button").attr("data-copy", mend);
}

/** A server would read the %2F of a name like `fantasy-land/map` as a folder. */
const withoutSlashes = (file) => file.replaceAll("%2F", "-");

function mendLinks($) {
  // They lead to files on the machine that built the site.
  $(".sourceButton").remove();
  // The parameters of mapped types get links, but no anchors.
  $("a.td-ref[href*='#type_param_']").replaceWith((_, link) =>
    $("<span class='td-tp'>").text($(link).text())
  );
  $("a[href*='%2F']").attr("href", (_, href) => withoutSlashes(href));
  // A doc comment links to a guide by its path from the source file.
  $("a[href*='.md']").attr(
    "href",
    (_, href) => href.replace(/^[./]+(docs\/.*|README)\.md/, `${base}$1.html`),
  );
}

function addGuides($, url, sections) {
  const items = sections.filter(({ links }) => links.includes(url)).map((
    { url, title },
  ) => $("<li>").append($("<a>").attr("href", base + url).text(title)));
  if (items.length === 0) return;
  const section = $(`<section class="guides"><h2>In the guides</h2><ul>`);
  section.find("ul").append(items);
  $("main").append(section);
}

export function addReference(reference, site, sections) {
  const folder = `${site}/reference`;
  const unused = /(search|search_index|fuse|darkmode_toggle)\.js$|\.html$/;
  cpSync(reference, folder, {
    recursive: true,
    filter: (file) => !unused.test(file),
  });
  for (const file of filesIn(reference, ".html")) {
    // referenceIndex takes the place of the lists of every name.
    if (!file.includes("/")) continue;
    const $ = readPage(`${reference}/${file}`);
    addNavigation($);
    mendUsage($, file);
    mendLinks($);
    addGuides($, `${base}reference/${file}`, sections);
    write(`${folder}/${withoutSlashes(file)}`, $.html());
  }
}
