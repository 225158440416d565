// Fails unless the tests reached 95% of the source's lines. Takes the folder that
// `deno task test --coverage=FOLDER` wrote.
// Tests also load copies of the source from temporary folders, which do not count.
const root = RegExp.escape(new URL("../", import.meta.url).href);

const { stdout } = await new Deno.Command(Deno.execPath(), {
  args: [
    "coverage",
    "--lcov",
    `--include=^${root}(internal|compare|tuple|pair|keyed|slices|named_typed)/[^#]+$`,
    "--exclude=_test",
    Deno.args[0] ?? "coverage",
  ],
  stderr: "inherit",
}).output();

const report = new TextDecoder().decode(stdout);
const sum = (field: string): number =>
  [...report.matchAll(new RegExp(`^${field}:(\\d+)`, "gm"))].reduce(
    (total, [, n]) => total + Number(n),
    0,
  );

const percent = 100 * sum("LH") / sum("LF");
console.log(`Line coverage: ${percent.toFixed(1)}% of ${sum("LF")} lines`);
if (!(percent >= 95)) Deno.exit(1);
