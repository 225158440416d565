// Fails unless the tests reached 95% of the source's lines. Takes the folder that
// `deno task test --coverage=FOLDER` wrote.
const { stdout } = await new Deno.Command(Deno.execPath(), {
  args: [
    "coverage",
    "--lcov",
    "--include=/(internal|compare|tuple|pair|keyed|slices|named_typed)/[^#]+$",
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
