// Serves ./site on 127.0.0.1, under SITE_BASE and nowhere else.
import { once } from "node:events";
import { createServer } from "node:http";
import process from "node:process";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { base } from "./files.mjs";

export async function serve(site) {
  const send = sirv(site, { dev: true, extensions: ["html"] });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(base)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    send(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, url: `http://127.0.0.1:${server.address().port}${base}` };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const site = fileURLToPath(new URL("../../site", import.meta.url));
  console.log((await serve(site)).url);
}
