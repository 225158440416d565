// Writes the chart, and the blocks of the docs that follow a <!-- name --> mark.
import { cpus, totalmem, type } from "node:os";
import { drawChart } from "./chart.ts";
import { type Figure, meanAndWorst } from "./figures.ts";
import { ROOT, run, RUNTIMES, versionOf } from "./runtimes.ts";
import { type Line, lines, ratiosOf } from "./summary.ts";

function summaryTable(shown: Line[], figures: Figure[]): string {
  const header = ["Work", "Beside", "Deno", "Node", "Bun"];
  const rows = shown.map((line) => [
    line.work,
    line.beside,
    ...RUNTIMES.map((runtime) => {
      const ratios = ratiosOf(line, runtime, figures);
      return ratios.length > 0 ? meanAndWorst(ratios) : "";
    }),
  ]);
  return [header, header.map(() => "-"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function machine(): string {
  const [deno, node, bun] = RUNTIMES.map(versionOf);
  const memory = Math.round(totalmem() / 2 ** 30);
  return `Measured on ${cpus().length} cores of an ${
    cpus()[0]!.model
  } with ${memory} GiB, under ${type()}, with Deno ${deno}, Node ${node} and Bun ${bun}.`;
}

function rewrite(path: string, blocks: Record<string, string>): void {
  let page = Deno.readTextFileSync(ROOT + path);
  for (const [name, block] of Object.entries(blocks)) {
    const place = new RegExp(`<!-- ${name} -->.*?<!-- end -->`, "s");
    if (!place.test(page)) throw new Error(`${path} has no mark for ${name}`);
    page = page.replace(
      place,
      () => `<!-- ${name} -->\n\n${block}\n\n<!-- end -->`,
    );
  }
  Deno.writeTextFileSync(ROOT + path, page);
  run(Deno.execPath(), ["fmt", "--quiet", path]);
}

/** Renews the chart, the performance page's table and the README's. */
export async function writeReport(figures: Figure[]): Promise<void> {
  Deno.writeTextFileSync(`${ROOT}docs/speed.svg`, await drawChart(figures));
  run(Deno.execPath(), ["fmt", "--quiet", "docs/speed.svg"]);
  rewrite("docs/performance.md", {
    machine: machine(),
    summary: summaryTable(lines, figures),
  });
  rewrite("README.md", {
    summary: summaryTable(lines.filter((line) => line.headline), figures),
  });
}
