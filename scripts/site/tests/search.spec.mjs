import assert from "node:assert/strict";
import { after, test } from "node:test";
import { openSite, PHONE, search } from "./browser.mjs";

const { url, page, problems, close } = await openSite("site");
after(close);

async function firstResults(words, count) {
  await page.goto(url);
  const paths = [];
  for (const link of await search(page, words, count)) {
    paths.push((await link.evaluate((a) => a.href)).slice(url.length));
  }
  return paths;
}

const JOBS = {
  "remove duplicates": /^docs\/recipes\.html#remove-duplicates/,
  "composite key": /^docs\/(recipes\.html#a-map|keys\.)/,
  "natural sort": /^docs\/(recipes\.html#sort-text|sorting\.)/,
  "dedupe": /^docs\/recipes\.html#remove-duplicates/,
  "sort descending": /^docs\/(recipes\.html#sort|sorting\.)/,
  "pagination": /^docs\/recipes\.html#pagination/,
  "top ten": /^docs\/recipes\.html#the-top-ten/,
  "group by multiple fields": /^docs\/recipes\.html#group-by/,
  "average": /^docs\/(recipes|slices)\.html#.*average/,
  "left join": /^docs\/(recipes|slices)\.html#join/,
  "shortest path": /^docs\/recipes\.html#the-shortest-path/,
  "leaderboard": /^docs\/recipes\.html#a-leaderboard/,
  "autocomplete": /^docs\/recipes\.html#autocomplete/,
  "lru cache": /^docs\/(recipes\.html#cache|keys\.html#memoize)/,
  "useEffect": /^docs\/recipes\.html#.*react/,
  "indexeddb": /^docs\/(recipes|storage)\.html#.*indexeddb/,
  "page": /^docs\/(sorted_map|storage|recipes)\.html#pag/,
  "nulls": /^docs\/(recipes\.html#sort|sorting\.)|\/nullsLast\./,
  "worker threads": /^docs\/threads\./,
  "postgres": /^docs\/storage\./,
  "jest": /^docs\/tools\./,
  "ramda": /^docs\/coming_from\/ramda-fantasy\./,
};

for (const [words, wanted] of Object.entries(JOBS)) {
  test(`"${words}" has its guide among the first three results`, async () => {
    const found = await firstResults(words, 3);
    assert(found.some((path) => wanted.test(path)), found.join("\n"));
  });
}

const NAMES = {
  "TupleMap": "keyed/~/TupleMap",
  "sortBy": "slices/~/sortBy",
  "groupby": "slices/~/groupBy",
  "tuple": "tuple/~/tuple",
  "compare": "compare/~/compare",
  "SortedMap": "keyed/~/SortedMap",
  "zip": "slices/~/zip",
  "desc": "compare/~/desc",
  "encodeKey": "keyed/~/encodeKey",
  "tupleOf": "tuple/~/tupleOf",
  "memoize": "keyed/~/memoize",
  "Deque": "slices/~/Deque",
  "popFront": "slices/~/Deque.prototype.popFront",
};

for (const [name, wanted] of Object.entries(NAMES)) {
  test(`"${name}" has its reference among the first five results`, async () => {
    const found = await firstResults(name, 5);
    assert(found.includes(`reference/${wanted}.html`), found.join("\n"));
  });
}

test("on a phone, a search leads from a guide to the reference and back", async () => {
  await page.setViewportSize(PHONE);
  await page.goto(`${url}docs/keys.html`);
  await (await search(page, "uniqueBy", 1))[0].click();
  await page.locator("#symbol_uniqueBy").waitFor();
  await (await search(page, "leaderboard", 1))[0].click();
  await page.locator("#a-leaderboard-with-ranks").waitFor();
  assert.equal(page.url(), `${url}docs/recipes.html#a-leaderboard-with-ranks`);
});

test("a result in the open page closes the dialog", async () => {
  await page.goto(`${url}docs/recipes.html`);
  await (await search(page, "leaderboard", 1))[0].click();
  await page.locator("dialog").waitFor({ state: "hidden" });
});

test("no search meets an error, or asks another site for anything", () => {
  assert.deepEqual(problems, []);
});
