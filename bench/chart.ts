// Draws ratios as horizontal bars on a log scale, left or right of "as fast".

/** A titled run of rows, each with a ratio for Deno and one for Node. */
export interface Group {
  title: string;
  rows: { label: string; ratios: [deno: number, node: number] }[];
}

const WIDTH = 760;
const ROW = 30;
const TICKS = [0.25, 0.5, 1, 2, 4, 8];
const SERIES = [{ name: "Deno", colour: "#1f6fd0" }, {
  name: "Node",
  colour: "#d9730d",
}];

const xOf = (ratio: number): number =>
  Math.round(380 + 90 * Math.log2(Math.min(Math.max(ratio, 0.22), 12)));

function text(x: number, y: number, words: string, attributes = ""): string {
  const escaped = words.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" ${attributes}>${escaped}</text>`;
}

/** The SVG. It has a background of its own, so it reads on light and dark pages. */
export function chart(title: string, groups: Group[]): string {
  const marks: string[] = [];
  let y = 84;
  for (const group of groups) {
    const top = y + 30;
    marks.push(text(16, y + 22, group.title, 'font-weight="600"'));
    y = top + ROW * group.rows.length;
    for (const tick of TICKS) {
      marks.push(
        `<path d="M${xOf(tick)} ${top}V${y}" class="${
          tick === 1 ? "even" : "grid"
        }"/>`,
      );
    }
    group.rows.forEach(({ label, ratios }, row) => {
      marks.push(text(28, top + row * ROW + 19, label));
      ratios.forEach((ratio, i) => {
        const [from, to, at] = [
          xOf(1),
          xOf(ratio),
          top + row * ROW + 3 + i * 12,
        ];
        const wins = ratio >= 1;
        marks.push(
          `<path d="M${from} ${at}H${to}v11H${from}z" fill="${
            SERIES[i]!.colour
          }"/>`,
          text(
            to + (wins ? 5 : -5),
            at + 10,
            ratio.toFixed(2),
            `font-size="11" text-anchor="${wins ? "start" : "end"}"`,
          ),
        );
      });
    });
  }
  const heading = [
    text(16, 28, title, 'font-size="16" font-weight="600"'),
    text(xOf(1) - 10, 58, "← tuplekit is slower", 'text-anchor="end"'),
    text(xOf(1) + 10, 58, "tuplekit is faster →"),
    ...TICKS.map((tick) =>
      text(xOf(tick), 80, `${tick}×`, 'font-size="11" text-anchor="middle"')
    ),
    ...SERIES.flatMap(({ name, colour }, i) => [
      `<rect x="${
        620 + i * 66
      }" y="17" width="12" height="12" fill="${colour}"/>`,
      text(637 + i * 66, 28, name),
    ]),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" viewBox="0 0 ${WIDTH} ${
    y + 16
  }" font-family="system-ui, sans-serif" font-size="13" role="img">
<style>
.page { fill: #fff } text { fill: #1f2328 } .grid { stroke: #d8dee4 } .even { stroke: #59636e }
@media (prefers-color-scheme: dark) {
.page { fill: #0d1117 } text { fill: #e6edf3 } .grid { stroke: #30363d } .even { stroke: #9198a1 }
}
</style>
<rect class="page" width="100%" height="100%" rx="6"/>
${[...heading, ...marks].join("\n")}
</svg>
`;
}
