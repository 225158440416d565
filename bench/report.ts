// Writes results into the docs, each block after its <!-- name --> mark.
import { cpus, totalmem, type } from "node:os";
import { groupBy } from "../mod.ts";
import { type Result, rounded } from "./results.ts";
import { run, runtimesOf, versionOf } from "./runtimes.ts";
import { type Line, lines, meanOf } from "./summary.ts";

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "-"), ...rows].map((cells) =>
    `| ${cells.join(" | ")} |`
  ).join("\n");
}

/** The results of each case, in the order of the runtimes. */
function byCase(results: Result[]): [name: string, each: Result[]][] {
  return Array.from(groupBy(results, ({ name }) => name), ([name, found]) => [
    name,
    runtimesOf(found[0]!.suite).map((runtime) => {
      const result = found.find((r) => r.runtime === runtime);
      if (!result) throw new Error(`"${name}" has not been run on ${runtime}`);
      return result;
    }),
  ]);
}

function summaryTable(shown: Line[], results: Result[]): string {
  return table(
    ["Work", "Beside", "Deno", "Node", "Bun"],
    shown.map((line) => [
      line.work,
      line.beside,
      ...["deno", "node", "bun"].map((runtime) =>
        meanOf(line, results.filter((r) => r.runtime === runtime))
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
  const rows = byCase(results).map(([name, each]) => {
    const ours = each.map(({ figures }) => Object.values(figures)[0]!);
    const ratios = (other: string): string =>
      other in each[0]!.figures
        ? each.map(({ figures }, i) => rounded(figures[other]! / ours[i]!))
          .join(" / ")
        : "";
    const peers = wide ? others.map(ratios) : [
      others.filter(ratios).map((other) => `${other}: ${ratios(other)}`).join(
        "; ",
      ),
    ];
    const [scale, unit] = Math.min(...ours) > 1e5
      ? [1e6, "ms"]
      : [1, each[0]!.unit];
    const own = ours.map((figure) => rounded(figure / scale)).join(" / ");
    return [name, `${own} ${unit}`, ...peers];
  });
  return table(["Case", "Ours", ...wide ? others : ["Ratios"]], rows);
}

function scalingTable(results: Result[]): string {
  const jobs = groupBy(
    byCase(results),
    ([name]) => name.replace(/, [\d,]+ items$/, ""),
  );
  return table(
    ["Operation", "10,000 items", "100,000 items"],
    Array.from(jobs, ([job, sizes]) => [
      job,
      ...sizes.map(([, each]) =>
        `${
          each.map(({ figures }) => rounded(figures.tuplekit!)).join(" / ")
        } ns`
      ),
    ]),
  );
}

async function rewrite(
  path: string,
  blocks: Record<string, string>,
): Promise<void> {
  let page = await Deno.readTextFile(path);
  for (const [name, block] of Object.entries(blocks)) {
    const place = new RegExp(`<!-- ${name} -->.*?<!-- end -->`, "s");
    if (!place.test(page)) throw new Error(`${path} has no mark for ${name}`);
    page = page.replace(
      place,
      () => `<!-- ${name} -->\n\n${block}\n\n<!-- end -->`,
    );
  }
  await Deno.writeTextFile(path, page);
  await run(Deno.execPath(), ["fmt", "--quiet", path]);
}

/** Rewrites the tables of the performance page, and the README's. */
export async function writeReport(results: Result[]): Promise<void> {
  const [deno, node, bun] = await Promise.all(
    runtimesOf("programs").map(versionOf),
  );
  const memory = Math.round(totalmem() / 2 ** 30);
  const blocks: Record<string, string> = {
    machine: `Measured on ${cpus().length} cores of an ${
      cpus()[0]!.model
    } with ${memory} GiB, under ${type()}, with Deno ${deno}, Node ${node} and Bun ${bun}.`,
    summary: summaryTable(lines, results),
  };
  for (const [suite, found] of groupBy(results, ({ suite }) => suite)) {
    blocks[suite] = suite === "scaling"
      ? scalingTable(found)
      : caseTable(found);
  }
  await rewrite("docs/performance.md", blocks);
  await rewrite("README.md", {
    summary: summaryTable(lines.filter((line) => line.headline), results),
  });
}
