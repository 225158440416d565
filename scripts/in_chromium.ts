// Runs modules in headless Chromium, each bundled into a page on 127.0.0.1, and
// prints what they log. Fails if one throws, or fails a `console.assert`.
// Uses the browser in $CHROMIUM, or else the `chromium` on PATH.
import { execFileSync, spawnSync } from "node:child_process";
import { chromium } from "playwright-core";

const executablePath = spawnSync(
  "which",
  [Deno.env.get("CHROMIUM") ?? "chromium"],
  { encoding: "utf8" },
).stdout.trim();
if (!executablePath) {
  throw new Error(
    "Cannot find Chromium: install it, or set CHROMIUM to its path",
  );
}

const bundles = Deno.args.map((file) =>
  execFileSync(
    Deno.execPath(),
    ["bundle", "--quiet", "--platform=browser", file],
    { encoding: "utf8", maxBuffer: Infinity },
  )
);

await using server = Deno.serve(
  { hostname: "127.0.0.1", port: 0, onListen() {} },
  ({ url }) => {
    const script = bundles[parseInt(new URL(url).pathname.slice(1))];
    return new Response(script ?? "<!doctype html>", {
      headers: { "Content-Type": script ? "text/javascript" : "text/html" },
    });
  },
);
await using browser = await chromium.launch({
  executablePath,
  args: ["--disable-gpu", "--disable-quic"],
});

for (const [index, file] of Deno.args.entries()) {
  const page = await browser.newPage();
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("console", (message) => {
    if (message.type() === "assert") faults.push("a console.assert failed");
    else console.log(message.text());
  });
  await page.goto(`http://127.0.0.1:${server.addr.port}/`, {
    timeout: 120_000,
  });
  await page.evaluate(`import("/${index}.js").then(() => {})`);
  await page.close();
  if (faults.length > 0) throw new Error(`${file}: ${faults.join("; ")}`);
}
