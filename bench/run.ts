// deno task bench [SUITE...] [OPTION...]
//
//   --on=deno,node,bun   the runtimes
//   --case=REGEXP        only these cases
//   --only=REGEXP        only these peers
//   --turns=N            how often each contender is timed; 11 by default
//   --against=COMMIT     race the working tree against that commit, not the peers
//   --report             race every peer, save the figures, and renew the chart
//                        and the tables; it can go with --against
import { parseArgs } from "node:util";
import { groupBy } from "../mod.ts";
import { buildCommit, buildTree } from "./build.ts";
import type { Case } from "./case.ts";
import { type Figure, meanAndWorst, rounded, saveFigures } from "./figures.ts";
import { Disqualified, type Entrant, race } from "./race.ts";
import { writeReport } from "./report.ts";
import { ROOT, type Runtime, RUNTIMES, runtimesOf } from "./runtimes.ts";

/** A commit that is raced against itself seldom falls below this in a case. */
const NOISE_FLOOR = 0.9;

const { values: options, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    on: { type: "string" },
    case: { type: "string", default: "" },
    only: { type: "string" },
    turns: { type: "string", default: "11" },
    against: { type: "string" },
    report: { type: "boolean" },
  },
});

function refuse(message: string): never {
  console.error(`Cannot run the benchmarks: ${message}`);
  Deno.exit(2);
}

const casesOf = new Map<string, Case[]>();
for (const { name } of Deno.readDirSync(`${ROOT}bench/suites`)) {
  casesOf.set(name.slice(0, -3), (await import(`./suites/${name}`)).cases);
}

const known = [...casesOf.keys()].sort();
const suites = positionals.length > 0 ? positionals : known;
const asked = options.on?.split(",") as Runtime[] | undefined;
const turns = Number(options.turns);
if (suites.some((suite) => !casesOf.has(suite))) {
  refuse(`the suites are ${known.join(", ")}`);
}
if (asked?.some((runtime) => !RUNTIMES.includes(runtime))) {
  refuse(`the runtimes are ${RUNTIMES.join(", ")}`);
}
if (!Number.isInteger(turns) || turns < 1) {
  refuse(`--turns must be a positive integer, got ${options.turns}`);
}
if (options.report && options.only) {
  refuse("--report needs every peer, so leave out --only");
}

const tree = await buildTree(suites);
const commit = options.against && await buildCommit(options.against, suites);

function entrantsOf(job: Case, withCommit: boolean): Entrant[] {
  const [ours, ...peers] = Object.keys(job.contenders).map((contender) => ({
    label: contender,
    contender,
    build: tree,
  }));
  const { only } = options;
  return [
    ours!,
    ...commit && withCommit
      ? [{ ...ours!, label: options.against!, build: commit }]
      : [],
    ...peers.filter(({ label }) =>
      only ? label.match(only) : !commit || options.report
    ),
  ];
}

function isLoss({ contender, ratio }: Figure): boolean {
  return contender === options.against && ratio < NOISE_FLOOR;
}

async function compete(
  suite: string,
  job: Case,
  runtime: Runtime,
  withCommit = true,
): Promise<Figure[]> {
  const unit = job.measure === "memory" ? "B" : "ns";
  try {
    const finishes = await race(
      runtime,
      suite,
      job,
      entrantsOf(job, withCommit),
      turns,
    );
    return finishes.map(({ label: contender, figure, ratio }) => (
      { suite, case: job.name, runtime, contender, figure, unit, ratio }
    ));
  } catch (error) {
    // A commit may be older than what a case uses.
    if (!(error instanceof Disqualified && error.entrant.build === commit)) {
      throw error;
    }
    console.log(`  not raced: ${error.message}`);
    return compete(suite, job, runtime, false);
  }
}

/**
 * Races a case that seems to have lost twice more, and gives the middle ratio of
 * the three. Each race has new processes, which the engine compiles differently.
 */
async function confirm(job: Case, first: Figure): Promise<Figure> {
  const ratios = [first.ratio];
  const entrants = entrantsOf(job, true).slice(0, 2);
  while (ratios.length < 3) {
    const [, theirs] = await race(
      first.runtime,
      first.suite,
      job,
      entrants,
      turns,
    );
    ratios.push(theirs!.ratio);
  }
  console.log(`  in three races: ${ratios.map(rounded).join(", ")}`);
  return { ...first, ratio: ratios.sort((a, b) => a - b)[1]! };
}

function print(row: Figure): void {
  console.log(
    `  ${row.contender.padEnd(36)}${rounded(row.figure).padStart(11)}`,
    row.unit.padEnd(2),
    `${rounded(row.ratio).padStart(7)}x`,
  );
}

const figures: Figure[] = [];
const suspects: Figure[] = [];
for (const suite of suites) {
  for (const job of casesOf.get(suite)!) {
    if (!job.name.match(options.case)) continue;
    for (const runtime of asked ?? runtimesOf(suite)) {
      console.log(`${job.name} (${runtime})`);
      const rows = await compete(suite, job, runtime);
      rows.forEach(print);
      figures.push(...rows);
      const suspect = rows.find(isLoss);
      if (suspect) suspects.push(await confirm(job, suspect));
    }
  }
}

console.log("\nGeometric mean (worst) of each contender's ratios to ours:");
const beside = groupBy(
  figures.filter(({ contender }) => !contender.startsWith("tuplekit")),
  (row) => [row.suite, row.contender, row.runtime],
);
for (const [key, rows] of beside) {
  console.log(`  ${key.join(", ")}: ${meanAndWorst(rows.map((r) => r.ratio))}`);
}
for (const row of suspects.filter(isLoss)) {
  console.log(`LOSS ${rounded(row.ratio)}x  ${row.case} (${row.runtime})`);
}

if (options.report) {
  await writeReport(saveFigures(
    figures.filter(({ contender }) => contender !== options.against),
    (row) => !!casesOf.get(row.suite)?.some(({ name }) => name === row.case),
  ));
}
