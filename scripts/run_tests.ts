// Runs `deno test` without JSR: `@std/assert` is mapped to ./std_assert.ts.
// Arguments go to `deno test`, so `deno task test keyed` tests one folder.
//
// Each run has a seed for `Math.random`, and so for `hash`. `--seed=N` repeats one.
import { randomInt } from "node:crypto";
import config from "../deno.json" with { type: "json" };
import { writeImportMap } from "./import_map.ts";

const args = [...Deno.args];
const at = args.findIndex((arg) => /^--seed(=|$)/.test(arg));
const given = at < 0
  ? undefined
  : args.splice(at, args[at] === "--seed" ? 2 : 1).join("=").slice(7);
const seed = Number(given ?? randomInt(1, 2 ** 31));
// To V8, 0 asks for a new seed each time.
if (!(Number.isInteger(seed) && seed >= 1 && seed < 2 ** 31)) {
  console.error(`The seed must be from 1 to ${2 ** 31 - 1}, got "${given}"`);
  Deno.exit(2);
}
console.error(`Seed ${seed}`);

const importMap = await Deno.makeTempFile({ suffix: ".json" });
writeImportMap(importMap, config.imports);

const flags = [Deno.env.get("DENO_V8_FLAGS"), `--random-seed=${seed}`];
const { code } = await new Deno.Command(Deno.execPath(), {
  args: [
    "test",
    "-A",
    "--doc",
    "--parallel",
    `--import-map=${importMap}`,
    ...args,
  ],
  // Unlike Deno's `--seed`, this reaches the processes that tests start.
  env: { DENO_V8_FLAGS: flags.filter(Boolean).join(",") },
}).spawn().status;

await Deno.remove(importMap);
if (code !== 0) {
  const words = args.map((arg) =>
    /^[\w./:=@-]+$/.test(arg) ? arg : `'${arg.replaceAll("'", "'\\''")}'`
  );
  console.error(
    "To repeat this run: deno task test",
    `--seed=${seed}`,
    ...words,
  );
}
Deno.exit(code);
