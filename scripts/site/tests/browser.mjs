import process from "node:process";
import { chromium } from "playwright-core";
import { serve } from "../serve.mjs";

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 360, height: 740 };

/** Serves a site and opens Chromium. `problems` gathers what goes wrong in pages. */
export async function openSite(site) {
  const { server, url } = await serve(site);
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--disable-gpu", "--disable-quic"],
  });
  const problems = [];
  const page = await browser.newPage({ viewport: DESKTOP });
  page.on("pageerror", (error) => problems.push(`${page.url()}: ${error}`));
  page.on("console", (message) => {
    if (message.type() !== "error") return;
    problems.push(`${message.location().url}: ${message.text()}`);
  });
  page.on("request", (request) => {
    if (request.url().startsWith(url)) return;
    problems.push(`${request.url()} is outside the site`);
  });
  async function close() {
    await browser.close();
    server.close();
  }
  return { url, page, problems, close };
}

/** Searches as a reader does, and gives the links to the first results. */
export async function search(page, words, count) {
  await page.locator("pagefind-modal-trigger button").click();
  await page.locator("pagefind-input input").fill(words);
  const summary = page.locator("pagefind-summary", { hasText: /results? for/ });
  await summary.filter({ hasText: words }).waitFor();
  const total = parseInt(await summary.textContent()) || 0;
  const links = [];
  for (let i = 0; i < Math.min(count, total); i++) {
    links.push(page.locator(".pf-results > li").nth(i).locator("a").first());
  }
  return links;
}
