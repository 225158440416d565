// deno task bench [SUITE...] [--on=deno|node|bun] [--case=REGEXP] [--only=REGEXP]
//                 [--rounds=N] [--report]
// With --report, it then rewrites the tables in docs/performance.md and the README.
import { parseArgs } from "node:util";
import type { Case } from "./case.ts";
import { writeReport } from "./report.ts";
import { loadResults, type Result, rounded, saveResult } from "./results.ts";
import { measureOn, prepare, type Runtime, runtimesOf } from "./runtimes.ts";

const { values: options, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    on: { type: "string" },
    case: { type: "string", default: "" },
    only: { type: "string", default: "" },
    rounds: { type: "string", default: "1" },
    report: { type: "boolean" },
  },
});

async function compete(
  suite: string,
  job: Case,
  runtime: Runtime,
): Promise<Result> {
  const names = Object.keys(job.contenders).filter((name) =>
    name.match(options.only)
  );
  const rounds = job.measure === "memory" || names.length < 2
    ? 1
    : Number(options.rounds);
  const figures: Record<string, number> = {};
  let agreed: string | undefined;
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      // Noise cannot close a gap like this, and such contenders take minutes.
      if (round > 0 && figures[name]! > 8 * figures[names[0]!]!) continue;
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
      figures[name] = Math.min(figures[name] ?? Infinity, figure);
    }
  }
  return {
    suite,
    name: job.name,
    runtime,
    unit: job.measure === "memory" ? "B" : "ns",
    figures,
  };
}

function print({ name, runtime, unit, figures }: Result): void {
  console.log(`${name} (${runtime})`);
  const [ours] = Object.values(figures);
  for (const [contender, figure] of Object.entries(figures)) {
    const ratio = rounded(figure / ours!);
    console.log(
      `  ${contender.padEnd(36)}${rounded(figure).padStart(11)} ${
        unit.padEnd(2)
      }${ratio.padStart(8)}x`,
    );
  }
}

const suites = positionals.length > 0
  ? positionals
  : [...Deno.readDirSync("bench/suites")]
    .map(({ name }) => name.replace(/\.ts$/, "")).sort();
await prepare(suites);

for (const suite of suites) {
  const { cases } = await import(`./suites/${suite}.ts`) as { cases: Case[] };
  const runtimes = options.on ? [options.on as Runtime] : runtimesOf(suite);
  for (const job of cases.filter(({ name }) => name.match(options.case))) {
    for (const runtime of runtimes) {
      const result = await compete(suite, job, runtime);
      print(result);
      if (!options.only) saveResult(result);
    }
  }
}
if (options.report) await writeReport(loadResults());
