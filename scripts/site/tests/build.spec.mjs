// Builds a copy of the checkout that has one more guide, and faults in it.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { after, test } from "node:test";
import { base, read, write } from "../files.mjs";
import { openSite, search } from "./browser.mjs";

const copy = mkdtempSync(`${tmpdir()}/site-`);
after(() => rmSync(copy, { recursive: true }));
const files = execFileSync("git", ["ls-files", "-co", "--exclude-standard"]);
for (const file of String(files).split("\n").filter(existsSync)) {
  cpSync(file, `${copy}/${file}`);
}

const TEXT = "Set<T>, <script>alert(1)</script>, {{ 1 + 1 }}, :smile: and {.a}";
write(`${copy}/bench/sample.csv`, "a,b\n1,2\n");
write(
  `${copy}/docs/sample.svg`,
  '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="300"/>',
);
write(
  `${copy}/docs/sample.md`,
  `# Sample

${TEXT}

\`${TEXT}\`

<!-- hidden -->

## 3 quokkas, and \`Map.get()\`

![A chart](sample.svg) [data](../bench/sample.csv) [program](../examples/ngrams.ts)
[front](../README.md#docs) [here](#3-quokkas-and-mapget) [folder](../examples/)

[a](absent.md) [b](keys.md#absent) [c](#absent) [d](../absent.ts) ![e](absent.svg)
`,
);
write(
  `${copy}/slices/unique.ts`,
  read("slices/unique.ts").replace(
    /\/\*\*(?=((?!\*\/)[^])*\*\/\nexport function uniqueBy)/,
    "/**\n * First.\n *\n * [f](../docs/keys.md#missing)\n *",
  ),
);

const { status, stderr } = spawnSync(
  "deno",
  ["run", "-A", resolve("scripts/build_site.ts")],
  { cwd: copy, encoding: "utf8" },
);
const { url, page, close } = await openSite(`${copy}/site`);
after(close);

test("the build fails, and names each dead link and anchor", () => {
  assert.equal(status, 1);
  assert.deepEqual(stderr.match(/(?<=Dead link in ).*/g), [
    "docs/sample.html: ./absent.html",
    "docs/sample.html: ./keys.html#absent",
    "docs/sample.html: #absent",
    "docs/sample.html: ../absent.ts",
    "docs/sample.html: absent.svg",
    `reference/slices/~/uniqueBy.html: ${base}docs/keys.html#missing`,
  ]);
});

test("a new guide is in the sidebar and the search", async () => {
  await page.goto(`${url}README.html`);
  assert.equal(await page.locator("aside a[href$='/sample.html']").count(), 1);
  await (await search(page, "quokkas", 1))[0].click();
  await page.locator("h1#sample").waitFor();
});

test("a guide's text stays text", async () => {
  await page.goto(`${url}docs/sample.html`);
  const paragraphs = await page.locator("main p").allTextContents();
  assert.deepEqual(paragraphs.slice(0, 2), [TEXT, TEXT]);
  assert.doesNotMatch(paragraphs.join(), /hidden/);
});

test("a guide shows its chart, and links to data and programs", async () => {
  await page.goto(`${url}docs/sample.html`);
  const chart = page.getByAltText("A chart");
  assert.equal(await chart.evaluate((image) => image.naturalWidth), 900);
  const link = (name) => page.getByRole("link", { name, exact: true });
  const data = await fetch(await link("data").evaluate((a) => a.href));
  assert.equal(await data.text(), "a,b\n1,2\n");
  await link("program").click();
  await page.locator("h1", { hasText: "examples/ngrams.ts" }).waitFor();
  assert.equal(
    await page.locator("main pre").textContent(),
    read("examples/ngrams.ts").trimEnd(),
  );
});
