// Draws the summary with Vega-Lite.
import { parse, View } from "vega";
import { compile } from "vega-lite";
import { type Figure, meanOf } from "./figures.ts";
import { RUNTIMES } from "./runtimes.ts";
import { lines, ratiosOf } from "./summary.ts";

/** An SVG with a dot for each mean, on a line from the worst case to the best. */
export function drawChart(figures: Figure[]): Promise<string> {
  const values = lines.flatMap((line) =>
    RUNTIMES.flatMap((runtime) => {
      const ratios = ratiosOf(line, runtime, figures);
      return ratios.length === 0 ? [] : {
        label: `${line.work}|beside ${line.beside}`,
        runtime: runtime[0]!.toUpperCase() + runtime.slice(1),
        mean: meanOf(ratios),
        worst: Math.min(...ratios),
        best: Math.max(...ratios),
      };
    })
  );
  const runtime = { field: "runtime", sort: null, title: null };
  const ratio = {
    type: "quantitative" as const,
    scale: { type: "log" as const, nice: false, padding: 12 },
    title: "Times as fast as the peer; left of 1, tuplekit loses",
    axis: { values: [0.125, 0.25, 0.5, 1, 2, 4, 8, 16], format: "~g" },
  };
  const { spec } = compile({
    width: 380,
    height: { step: 13 },
    background: "white",
    config: {
      axis: { labelFontSize: 12, titleFontSize: 12, labelLimit: 0 },
      legend: { orient: "top", labelFontSize: 12 },
      aria: false,
    },
    data: { values },
    layer: [{
      encoding: {
        y: {
          field: "label",
          sort: null,
          title: null,
          axis: {
            labelExpr: "split(datum.label, '|')",
            labelOffset: -7,
            grid: true,
            tickBand: "extent",
          },
        },
        yOffset: runtime,
        color: {
          ...runtime,
          scale: { range: ["#0072b2", "#009e73", "#d55e00"] },
        },
      },
      layer: [{
        mark: { type: "rule", strokeWidth: 2, opacity: 0.45 },
        encoding: { x: { field: "worst", ...ratio }, x2: { field: "best" } },
      }, {
        mark: { type: "point", filled: true, size: 70, opacity: 1 },
        encoding: { x: { field: "mean", ...ratio }, shape: runtime },
      }],
    }, {
      data: { values: [{ tie: 1 }] },
      mark: "rule",
      encoding: { x: { field: "tie", ...ratio } },
    }],
  });
  return new View(parse(spec), { renderer: "none" }).toSVG();
}
