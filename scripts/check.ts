// The static checks: format, lint, types, docs, the JSR package and the API.
import config from "../deno.json" with { type: "json" };

const entryPoints = Object.values(config.exports);

// Listed by name, because checking build_npm.ts would need JSR.
const programs = ["examples", "scripts"].flatMap((folder) =>
  [...Deno.readDirSync(folder)].map(({ name }) => `${folder}/${name}`)
).filter((path) => path.endsWith(".ts") && !/_test|build_npm/.test(path));

for (
  const args of [
    ["fmt", "--check"],
    ["lint"],
    ["check", ...entryPoints, ...programs],
    ["doc", "--lint", ...entryPoints],
    ["publish", "--dry-run", "--allow-dirty", "--quiet"],
    ["run", "-A", "scripts/api.ts"],
  ]
) {
  console.log(`deno ${args.slice(0, 2).join(" ")}`);
  const { code } = await new Deno.Command(Deno.execPath(), { args }).spawn()
    .status;
  if (code !== 0) Deno.exit(code);
}
