// A markdown-it plugin that has VitePress read a guide as GitHub does.
import { base } from "./files.mjs";
import { siteLink } from "./guides.mjs";

/** `names` has the page of each export, which its name in a guide links to. */
export function plainMarkdown(md, names) {
  md.disable("emoji");
  const { rules } = md.renderer;

  // Vue would run what stands between double braces.
  for (const type of ["text", "code_inline"]) {
    const render = rules[type];
    rules[type] = (...args) => render(...args).replaceAll("{", "&#123;");
  }

  // An image is a file of the site, and opens at its full size.
  rules.image = (tokens, i, _options, env) => {
    const link = siteLink(env.relativePath, tokens[i].attrGet("src"));
    const src = md.utils.escapeHtml(link.replace(/^\//, base));
    const alt = md.utils.escapeHtml(tokens[i].content);
    return `<a href="${src}" target="_self"><img src="${src}" alt="${alt}"></a>`;
  };

  // The target keeps VitePress's router off the pages that are not its own.
  const renderLink = rules.link_open;
  rules.link_open = (tokens, i, options, env, self) => {
    const link = siteLink(env.relativePath, tokens[i].attrGet("href"));
    if (/^\/.*(?<!\.md)$/.test(link)) {
      const href = md.utils.escapeHtml(base + link.slice(1));
      return `<a href="${href}" target="_self">`;
    }
    tokens[i].attrSet("href", link);
    return renderLink(tokens, i, options, env, self);
  };

  const renderCode = rules.code_inline;
  rules.code_inline = (tokens, i, options, env, self) => {
    const code = renderCode(tokens, i, options, env, self);
    const [, name] = tokens[i].content.match(/^(\w+)(\(.*\))?$/) ?? [];
    const isLinked =
      tokens.slice(0, i).findLast(({ type }) => type.startsWith("link_"))
        ?.type === "link_open";
    const isHeading = tokens.some((token) => token.meta?.isPermalinkSymbol);
    // Those pages are full of other libraries' names.
    const isForeign = env.relativePath.includes("coming_from/");
    if (!Object.hasOwn(names, name) || isLinked || isHeading || isForeign) {
      return code;
    }
    return `<a href="${base}${names[name]}" target="_self">${code}</a>`;
  };
}
