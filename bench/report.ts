// Writes results into docs/performance.md, each block after its <!-- name --> mark.
import { cpus, totalmem, type } from "node:os";
import { groupBy } from "../mod.ts";
import { chart, type Group } from "./chart.ts";
import { type Result, rounded } from "./results.ts";
import { run, type Runtime } from "./runtimes.ts";
import {
  COUNTS,
  KEY_LIBRARIES,
  ratiosOf,
  type Target,
  targets,
} from "./targets.ts";

const PAGE = "docs/performance.md";
const RUNTIMES: Runtime[] = ["deno", "node"];

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "-"), ...rows].map((cells) =>
    `| ${cells.join(" | ")} |`
  ).join("\n");
}

/** The results of each case, Deno's and then Node's. */
function byCase(results: Result[]): [name: string, both: [Result, Result]][] {
  return Array.from(groupBy(results, ({ name }) => name), ([name, found]) => {
    const [deno, node] = RUNTIMES.map((runtime) =>
      found.find((r) => r.runtime === runtime)
    );
    if (!deno || !node) {
      throw new Error(`"${name}" has not been run on both runtimes`);
    }
    return [name, [deno, node]];
  });
}

function verdict(target: Target, results: Result[]): string {
  const ratios = ratiosOf(target, results);
  if (ratios.length === 0) {
    throw new Error(`No results for ${target.work}; run every suite first`);
  }
  const mean = Math.exp(
    ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length,
  );
  const worst = Math.min(...ratios);
  const missed = mean < (target.mean ?? 0) || worst < (target.each ?? 0);
  const figures = rounded(mean) +
    (ratios.length > 1 ? ` (worst ${rounded(worst)})` : "");
  return missed ? `${figures} **missed**` : figures;
}

function targetTable(results: Result[]): string {
  return table(
    ["Work", "Beside", "Target", "Deno", "Node"],
    targets.map((target) => [
      target.work,
      target.beside,
      [
        target.mean && `mean ${target.mean}`,
        target.each && `each ${+target.each.toFixed(2)}`,
      ].filter(Boolean).join(", "),
      ...RUNTIMES.map((runtime) =>
        verdict(target, results.filter((r) => r.runtime === runtime))
      ),
    ]),
  );
}

/** A row for each case: our figure, then each other contender's ratio to it. */
function caseTable(results: Result[]): string {
  const others = [
    ...new Set(results.flatMap(({ figures }) => Object.keys(figures).slice(1))),
  ];
  const wide = others.length <= 7 &&
    results.some(({ figures }) => Object.keys(figures).length > others.length);
  const rows = byCase(results).map(([name, both]) => {
    const ours = both.map(({ figures }) => Object.values(figures)[0]!);
    const ratios = (other: string): string =>
      other in both[0].figures
        ? both.map(({ figures }, i) => rounded(figures[other]! / ours[i]!))
          .join(" / ")
        : "";
    const peers = wide ? others.map(ratios) : [
      others.filter(ratios).map((other) => `${other}: ${ratios(other)}`).join(
        "; ",
      ),
    ];
    return [name, `${ours.map(rounded).join(" / ")} ${both[0].unit}`, ...peers];
  });
  return table(["Case", "Ours", ...wide ? others : ["Ratios"]], rows);
}

function scalingTable(results: Result[]): string {
  const jobs = groupBy(
    byCase(results),
    ([name]) => name.replace(/, [\d,]+ items$/, ""),
  );
  return table(
    ["Operation", "100,000 items", "1,000,000 items"],
    Array.from(jobs, ([job, sizes]) => [
      job,
      ...sizes.map(([, both]) =>
        `${
          both.map(({ figures }) => rounded(figures.tuplekit!)).join(" / ")
        } ns`
      ),
    ]),
  );
}

function chartGroups(results: Result[]): Group[] {
  const group = (title: string, cases: RegExp, peers: string[]): Group => ({
    title,
    rows: byCase(results).filter(([name]) => cases.test(name)).map((
      [name, both],
    ) => ({
      label: name.replace(/^\w+: /, ""),
      ratios: ratiosOf({ work: "", beside: "", cases, peers }, both) as [
        number,
        number,
      ],
    })),
  });
  return [
    group("Counting rows, beside a Map with template-string keys", /^count/, [
      "template strings",
    ]),
    group(
      "Counting rows, beside the best of four libraries",
      COUNTS,
      KEY_LIBRARIES,
    ),
    group("Counting rows, beside hand-written nested Maps", COUNTS, [
      "nested Maps",
    ]),
    group("Sorting, beside the better of es-toolkit and Remeda", /^sort: /, [
      "es-toolkit",
      "Remeda",
    ]),
    group("Sorting, beside a hand-written comparator", /^sort: /, [
      "hand-written comparator",
    ]),
  ];
}

/** Rewrites the page's tables and its chart. */
export async function writeReport(results: Result[]): Promise<void> {
  const node = (await run("node", ["--version"])).slice(1);
  const memory = Math.round(totalmem() / 2 ** 30);
  const blocks: Record<string, string> = {
    machine: `Measured on ${cpus().length} cores of an ${
      cpus()[0]!.model
    } with ${memory} GiB, under ${type()}, with Deno ${Deno.version.deno} and Node ${node}.`,
    targets: targetTable(results),
  };
  for (const [suite, found] of groupBy(results, ({ suite }) => suite)) {
    blocks[suite] = suite === "scaling"
      ? scalingTable(found)
      : caseTable(found);
  }

  let page = await Deno.readTextFile(PAGE);
  for (const [name, block] of Object.entries(blocks)) {
    const place = new RegExp(`<!-- ${name} -->.*?<!-- end -->`, "s");
    if (!place.test(page)) throw new Error(`${PAGE} has no mark for ${name}`);
    page = page.replace(
      place,
      () => `<!-- ${name} -->\n\n${block}\n\n<!-- end -->`,
    );
  }
  await Deno.writeTextFile(PAGE, page);
  await Deno.writeTextFile(
    "docs/performance.svg",
    chart("The peer's time over tuplekit's", chartGroups(results)),
  );
  await run(Deno.execPath(), ["fmt", "--quiet", PAGE]);
}
