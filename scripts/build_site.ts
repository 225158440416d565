// Builds the HTML reference into ./site.
import { readdirSync, rmSync } from "node:fs";
import config from "../deno.json" with { type: "json" };

rmSync("site", { recursive: true, force: true });
const { code } = await new Deno.Command(Deno.execPath(), {
  args: [
    "doc",
    "--html",
    "--name=tuplekit",
    "--output=site",
    ...Object.values(config.exports),
  ],
}).spawn().status;
if (code !== 0) Deno.exit(code);

// `deno doc` leaves the package's name out of its usage lines: from "keyed".
const specifiers = new Map(
  Object.keys(config.exports).map((
    subpath,
  ) => [subpath.slice(2) || ".", config.name + subpath.slice(1)]),
);
const USAGE = /<div class="usageContent">.*?<svg/s;
const SPECIFIER = /(?<=from &quot;).*?(?=&quot;)/g;

let mended = 0;
for (const file of readdirSync("site", { recursive: true, encoding: "utf8" })) {
  if (!file.endsWith(".html")) continue;
  const page = Deno.readTextFileSync(`site/${file}`).replace(
    USAGE,
    (usage) =>
      usage.replace(SPECIFIER, (short) => {
        const specifier = specifiers.get(short);
        if (!specifier) throw new Error(`${file} imports from "${short}"`);
        mended++;
        return specifier;
      }),
  );
  Deno.writeTextFileSync(`site/${file}`, page);
}
if (mended === 0) throw new Error("Found no usage lines in the reference");
