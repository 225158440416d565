// Runs `deno test` without JSR: `@std/assert` is mapped to ./std_assert.ts.
// Arguments go to `deno test`, so `deno task test keyed` tests one folder.
import config from "../deno.json" with { type: "json" };

const importMap = await Deno.makeTempFile({ suffix: ".json" });
const imports = {
  ...config.imports,
  "@std/assert": import.meta.resolve("./std_assert.ts"),
};
await Deno.writeTextFile(importMap, JSON.stringify({ imports }));

const { code } = await new Deno.Command(Deno.execPath(), {
  args: [
    "test",
    "-A",
    "--doc",
    "--parallel",
    `--import-map=${importMap}`,
    ...Deno.args,
  ],
}).spawn().status;

await Deno.remove(importMap);
Deno.exit(code);
