// build.mjs copies this folder to ../.pages, and adds the pages and found.json.
import { slug } from "github-slugger";
import { base } from "../../files.mjs";
import { plainMarkdown } from "../../markdown.mjs";
import { searchHead } from "../../search.mjs";
import found from "./found.json";

export default {
  title: "tuplekit",
  description: "Tuples as values for TypeScript",
  base,
  head: searchHead,
  // dead_links.mjs checks the finished site, with its anchors and reference.
  ignoreDeadLinks: true,
  markdown: {
    html: false,
    attrs: { disable: true },
    anchor: { slugify: (text) => slug(text) },
    config: (md) => plainMarkdown(md, found.names),
  },
  themeConfig: {
    nav: [
      { text: "Guides", link: "/README.md" },
      { text: "Recipes", link: "/docs/recipes.md" },
      { text: "Reference", link: "/reference/" },
    ],
    sidebar: found.sidebar,
    outline: [2, 3],
  },
  // Images are copied by guides.mjs, and not bundled.
  vue: { template: { transformAssetUrls: false } },
  vite: { logLevel: "warn" },
};
