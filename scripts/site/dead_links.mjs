import { statSync } from "node:fs";
import { base, filesIn, readPage } from "./files.mjs";

const ORIGIN = "https://site.invalid";

/**
 * Each `[page, link]` that leads to no file or anchor of the site. Links to other
 * sites are not followed, so a build needs no network.
 */
export function findDeadLinks(site) {
  const pages = new Map(
    filesIn(site, ".html").map((file) => {
      const $ = readPage(`${site}/${file}`);
      const all = (name) =>
        $(`[${name}]`).toArray().map(({ attribs }) => attribs[name]);
      const links = new Set([...all("href"), ...all("src")]);
      return [file, { anchors: new Set(all("id")), links }];
    }),
  );

  function isLive(page, link) {
    const url = new URL(link, `${ORIGIN}${base}${page}`);
    if (url.origin !== ORIGIN) return url.protocol !== "file:";
    if (!url.pathname.startsWith(base)) return false;
    const file = decodeURIComponent(url.pathname).replace(/\/$/, "/index.html")
      .slice(base.length);
    const anchor = decodeURIComponent(url.hash.slice(1));
    return anchor
      ? pages.get(file)?.anchors.has(anchor)
      : statSync(`${site}/${file}`, { throwIfNoEntry: false })?.isFile();
  }

  return [...pages].flatMap(([page, { links }]) =>
    [...links].filter((link) => !isLive(page, link)).map((link) => [page, link])
  );
}
