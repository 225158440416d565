// Takes the recipes out of the docs, so that what is tested is what is shown.
// Argument: the root of the checkout.
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { build } from "esbuild";

const root = process.argv[2];
const blocksOf = (page, language) =>
  readFileSync(`${root}/docs/${page}.md`, "utf8").split(`\`\`\`${language}\n`)
    .slice(1).map((rest) => rest.slice(0, rest.indexOf("```")));

const examples = [...blocksOf("tools", "ts"), ...blocksOf("threads", "ts")];
for (const [i, contents] of examples.entries()) {
  const outfile = `example_${i}.mjs`;
  await build({
    stdin: { contents, loader: "ts", resolveDir: process.cwd() },
    alias: { "@std/assert": `${root}/scripts/std_assert.ts` },
    external: ["@tuplekit/std", "devalue"],
    bundle: true,
    format: "esm",
    platform: "node",
    outfile,
  });
  await import(`./${outfile}`);
}
console.log(`Ran ${examples.length} examples from the docs`);

// For the tests in Jest and Vitest.
const [tester] = blocksOf("tools", "js ignore");
writeFileSync(
  "add_tester.cjs",
  `module.exports = (expect) => {\n${tester}};\n`,
);
