// The most common runs of two and three words in a text.
// Run: deno run examples/ngrams.ts
// Or, on your own UTF-8 file: deno run --allow-read examples/ngrams.ts FILE
import { countBy, desc, sortBy, windows } from "@tuplekit/std";
import { printTable } from "./print_table.ts";

// From A Tale of Two Cities (Charles Dickens, 1859), in the public domain.
const SAMPLE = `It was the best of times, it was the worst of times, it was the
age of wisdom, it was the age of foolishness, it was the epoch of belief, it was
the epoch of incredulity, it was the season of Light, it was the season of
Darkness, it was the spring of hope, it was the winter of despair`;

const [file] = Deno.args;
const text = file
  ? new TextDecoder("utf-8", { fatal: true }).decode(Deno.readFileSync(file))
  : SAMPLE;
const words = text.normalize().toLowerCase().match(/[\p{L}\p{M}'’]+/gu) ?? [];

for (const size of [2, 3]) {
  // Each window is a tuple of words, and so a key as it stands.
  const counts = countBy(windows(words, size), (gram) => gram);
  const top = sortBy(counts, ([gram, count]) => [desc(count), gram], {
    limit: 5,
  });
  printTable(
    `Runs of ${size} words`,
    ["Words", "Count"],
    top.map(([gram, count]) => [gram.join(" "), count]),
  );
}
