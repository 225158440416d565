// One Pagefind index of the guides, section by section, and of the reference.
import { load } from "cheerio";
import * as pagefind from "pagefind";
import { base, filesIn, readPage } from "./files.mjs";

/** What every page has in its head. */
export const searchHead = [
  ["link", { rel: "icon", href: `${base}icon.svg` }],
  ["link", {
    rel: "stylesheet",
    href: `${base}pagefind/pagefind-component-ui.css`,
  }],
  ["link", { rel: "stylesheet", href: `${base}search.css` }],
  ["script", { type: "module", src: `${base}search.js` }],
];

function referenceSections(site) {
  return filesIn(`${site}/reference`, ".html")
    .filter((file) => file.includes("/~/") && !file.endsWith(".prototype.html"))
    .map((file) => {
      const $ = readPage(`${site}/reference/${file}`);
      const [subpath, name] = file.slice(0, -".html".length).split("/~/");
      return {
        url: `reference/${file}`,
        title: `${name.replace(".prototype.", ".")} (/${subpath})`,
        heading: name.replace(/^\w+\.(prototype\.)?/, ""),
        // The root's exports come before members and drop-ins of the same name.
        name: name.includes(".") || subpath.includes("/") ? "" : name,
        // Members have pages of their own.
        html: $.html($("main .markdown").not(".docEntry .markdown")),
      };
    });
}

function contentOf({ title, heading, name = "", html }) {
  const $ = load(`<html lang="en"><h1></h1>${html}`);
  $("h1").text(heading);
  for (const [key, content] of Object.entries({ title, heading, name })) {
    const attributes = { "data-pagefind-meta": `${key}[content]`, content };
    if (content) $("head").append($("<meta>").attr(attributes));
  }
  // Every example has these.
  $("pre").text((_, code) => code.replace(/^import [^;]*;$/gm, ""))
    .attr("data-pagefind-weight", "0.5");
  return $.html();
}

function check(answer) {
  if (answer.errors.length > 0) throw new Error(answer.errors.join("\n"));
  return answer;
}

export async function addSearch(site, guideSections) {
  try {
    const { index } = check(await pagefind.createIndex());
    for (const section of [...guideSections, ...referenceSections(site)]) {
      const content = contentOf(section);
      check(await index.addHTMLFile({ url: section.url, content }));
    }
    check(await index.writeFiles({ outputPath: `${site}/pagefind` }));
  } finally {
    await pagefind.close();
  }
}
