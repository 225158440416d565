// Runs smoke.mjs with the library fetched from a loopback server: the built
// package in headless Chromium, and the TypeScript source on Deno.
// Argument: the root of the checkout.
import assert from "node:assert/strict";
import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import process from "node:process";
import { promisify } from "node:util";
import { chromium } from "playwright-core";
import { files } from "./subpaths.mjs";

const FOLDERS = {
  source: process.argv[2],
  built: "node_modules/@tuplekit/std/dist",
  app: ".",
};
const importMap = (urlOf) =>
  JSON.stringify({
    imports: Object.fromEntries(
      files.map(([name, file]) => [name, urlOf(file)]),
    ),
  });

const server = createServer(async (request, response) => {
  const [, folder, ...path] = new URL(request.url, "http://localhost").pathname
    .split("/");
  // These two give the page SharedArrayBuffer.
  response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
  response.setHeader("Cross-Origin-Embedder-Policy", "require-corp");
  try {
    const body = folder
      ? await readFile(join(FOLDERS[folder], ...path))
      : `<script type="importmap">${
        importMap((file) => `/built/${file}`)
      }</script>`;
    const script = request.url.endsWith(".ts")
      ? "application/typescript"
      : "text/javascript";
    response.setHeader("Content-Type", folder ? script : "text/html").end(body);
  } catch {
    response.writeHead(404).end();
  }
}).listen(0, "127.0.0.1");
await once(server, "listening");
const host = `127.0.0.1:${server.address().port}`;

await writeFile(
  "by_url.json",
  importMap((file) => `http://${host}/source/${file.replace(/js$/, "ts")}`),
);
const { stdout } = await promisify(execFile)("deno", [
  "run",
  "--no-config",
  `--reload=http://${host}`,
  `--allow-import=${host}`,
  "--allow-read=.",
  "--import-map=by_url.json",
  "smoke.mjs",
]);
assert.match(stdout, /^passed/);
console.log(`Deno by URL: ${stdout.trim()}`);

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ??
    execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
});
try {
  const page = await browser.newPage();
  await page.goto(`http://${host}/`);
  const summary = await page.evaluate(async () =>
    (await import("/app/smoke.mjs")).summary
  );
  assert.match(summary, /^passed/);
  console.log(`Chromium: ${summary}`);
} finally {
  await browser.close();
  server.close();
}
