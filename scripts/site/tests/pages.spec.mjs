import assert from "node:assert/strict";
import { after, test } from "node:test";
import { base, filesIn, read, readPage } from "../files.mjs";
import { openSite, PHONE } from "./browser.mjs";

const { url, page, problems, close } = await openSite("site");
after(close);

test("the sidebar has every guide", () => {
  const $ = readPage("site/README.html");
  const missing = filesIn("docs", ".md").filter((file) =>
    $(`aside a[href="${base}docs/${file.replace(/md$/, "html")}"]`).length === 0
  );
  assert.deepEqual(missing, []);
});

test("links lead from the front page to a guide, the reference and back", async () => {
  await page.goto(url);
  await page.getByText("Sorting by several fields").click();
  await page.locator("main a[href$='/sortBy.html']").first().click();
  assert.match(
    await page.locator(".usageContent").textContent(),
    /import \{ sortBy \} from "@tuplekit\/std\/slices"/,
  );
  await page.locator(".guides a[href*='/sorting.html']").first().click();
  await page.locator("h1#sorting").waitFor();
  await page.locator("header").getByRole("link", { name: "Reference" }).click();
  await page.getByRole("link", { name: "Deque", exact: true }).click();
  await page.getByRole("link", { name: "Guides", exact: true }).click();
  await page.locator("h1#tuplekit").waitFor();
});

test("no page names the folder that it was built in", () => {
  const naming = filesIn("site", ".html").filter((file) =>
    read(`site/${file}`).includes('"file:')
  );
  assert.deepEqual(naming, []);
});

const isReference = (file) => /^reference\/.*\//.test(file);

test("no guide is wider than a phone", async () => {
  await page.setViewportSize(PHONE);
  const files = filesIn("site", ".html").filter((file) => !isReference(file));
  assert(files.length > 30);
  const wide = [];
  for (const file of files) {
    await page.goto(url + file);
    const width = await page.evaluate("document.documentElement.scrollWidth");
    if (width > PHONE.width) wide.push(`${file}: ${width}`);
  }
  assert.deepEqual(wide, []);
});

test("no page of the reference is wider than a phone", async () => {
  await page.setViewportSize(PHONE);
  const files = filesIn("site", ".html").filter(isReference);
  assert(files.length > 400);
  // They have the same styles, so each body takes its turn in one page.
  await page.goto(url + files[0]);
  const wide = [];
  for (const file of files) {
    const width = await page.evaluate((html) => {
      document.body = new DOMParser().parseFromString(html, "text/html").body;
      return document.documentElement.scrollWidth;
    }, read(`site/${file}`));
    if (width > PHONE.width) wide.push(`${file}: ${width}`);
  }
  assert.deepEqual(wide, []);
});

test("no page meets an error, or asks another site for anything", () => {
  assert.deepEqual(problems, []);
});
