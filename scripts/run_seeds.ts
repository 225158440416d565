// Runs tests under the seeds 1 to COUNT, and prints each run that fails.
//
//   deno task test:seeds COUNT [PATH...]
//
// With no paths, it takes the tests of hashing and the models of the hash table.
// The files that mostly measure memory are too slow for hundreds of runs.
import { fileURLToPath } from "node:url";

const HASHING = [
  "compare/hash_test.ts",
  "compare/deep_equals_test.ts",
  "tuple/record_test.ts",
  "keyed/hash/_flat_key_test.ts",
  "keyed/hash/tuple_map_model_test.ts",
  "keyed/hash/tuple_set_test.ts",
];

const [count, ...paths] = Deno.args;
if (!/^[1-9]\d*$/.test(count ?? "")) {
  console.error("Usage: deno task test:seeds COUNT [PATH...]");
  Deno.exit(2);
}

const failed: number[] = [];
for (let seed = 1; seed <= Number(count); seed++) {
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "-A",
      fileURLToPath(import.meta.resolve("./run_tests.ts")),
      `--seed=${seed}`,
      "--no-check",
      "--reporter=dot",
      ...(paths.length > 0 ? paths : HASHING),
    ],
  }).outputSync();
  console.log(`Seed ${seed}: ${success ? "ok" : "FAILED"}`);
  if (success) continue;
  failed.push(seed);
  const text = new TextDecoder();
  console.log(text.decode(stdout) + text.decode(stderr));
}

if (failed.length > 0) {
  console.error(`These seeds failed: ${failed.join(", ")}`);
  Deno.exit(1);
}
