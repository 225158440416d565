import { filesIn, readPage } from "./files.mjs";

/** The built guides and examples, cut at their headings. */
export function sectionsOf(site) {
  const files = filesIn(site, ".html").filter((file) =>
    /^(README|docs\/|examples\/)/.test(file) && !/index\.html|_test/.test(file)
  );
  return files.flatMap((file) => {
    const $ = readPage(`${site}/${file}`);
    $(".header-anchor, .lang").remove();
    const page = $("main h1").text().trim();
    return $("main :is(h1, h2, h3)").toArray().map((element) => {
      const heading = $(element);
      const body = heading.nextUntil("h1, h2, h3");
      const isTop = heading.is("h1");
      return {
        url: isTop ? file : `${file}#${heading.attr("id")}`,
        title: isTop ? page : `${page}: ${heading.text().trim()}`,
        heading: heading.text().trim(),
        html: $.html(body),
        links: body.find("a").toArray().map((link) => link.attribs.href),
      };
    });
  });
}
