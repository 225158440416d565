// deno task bench [SUITE...] [--on=deno|node] [--case=REGEXP] [--only=REGEXP] [--rounds=N]
import { parseArgs } from "node:util";
import type { Case } from "./case.ts";
import { measureOn, prepareNode, type Runtime } from "./runtimes.ts";

const { values: options, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    on: { type: "string" },
    case: { type: "string", default: "" },
    only: { type: "string", default: "" },
    rounds: { type: "string", default: "1" },
  },
});
const suites = positionals.length > 0
  ? positionals
  : [...Deno.readDirSync("bench/suites")]
    .map(({ name }) => name.replace(/\.ts$/, "")).sort();
const runtimes = (options.on ? [options.on] : ["deno", "node"]) as Runtime[];
if (runtimes.includes("node")) await prepareNode(suites);

for (const suite of suites) {
  const { cases } = await import(`./suites/${suite}.ts`) as { cases: Case[] };
  for (const job of cases.filter(({ name }) => name.match(options.case))) {
    const names = Object.keys(job.contenders).filter((name) =>
      name.match(options.only)
    );
    for (const runtime of runtimes) {
      const best: Record<string, number> = {};
      let agreed: string | undefined;
      for (let round = 0; round < Number(options.rounds); round++) {
        for (const name of names) {
          const { figure, answer } = await measureOn(
            runtime,
            suite,
            job.name,
            name,
          );
          if (answer !== (agreed ??= answer)) {
            throw new Error(
              `${job.name}: ${name} and ${names[0]} give different answers`,
            );
          }
          best[name] = Math.min(best[name] ?? Infinity, figure);
        }
      }
      console.log(`${job.name} (${runtime})`);
      for (const name of names) {
        const figure = `${best[name]!.toFixed(1)} ${
          job.measure === "memory" ? "B " : "ns"
        }`;
        const ratio = (best[name]! / best[names[0]!]!).toFixed(2);
        console.log(
          `  ${name.padEnd(36)}${figure.padStart(14)}${ratio.padStart(9)}x`,
        );
      }
    }
  }
}
