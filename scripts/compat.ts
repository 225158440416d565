// Runs the tests and the doc examples of a release against today's source.
//
//   deno task compat             the last release
//   deno task compat --all       every release
//   deno task compat COMMIT...   those commits
//
// Exits with 1 if something broke, or else with 3 if a commit is not in this checkout.
import { fileURLToPath } from "node:url";
import { checkRelease } from "./compat/check_release.ts";
import { fullHash } from "./compat/commands.ts";
import { RELEASES } from "./compat/releases.ts";

const root = fileURLToPath(new URL("../", import.meta.url));
const released = RELEASES.map(({ commit }) => commit);
const commits = Deno.args.length === 0
  ? released.slice(-1)
  : Deno.args.flatMap((arg) => arg === "--all" ? released : [arg]);

for (const commit of commits) {
  const hash = fullHash(root, commit);
  if (!hash) {
    console.error(
      `Cannot check ${commit}: this checkout lacks that commit. If it is shallow, run: git fetch --unshallow`,
    );
    Deno.exitCode ||= 3;
    continue;
  }
  const { skips = {} } = RELEASES.find((release) =>
    hash.startsWith(release.commit)
  ) ?? {};
  console.log(`Running the tests and examples of ${commit}`);
  const { held, problems } = checkRelease(root, { commit: hash, skips });
  for (const [name, reason] of Object.entries(skips)) {
    console.log(`Skipped: ${name}\n  ${reason}`);
  }
  for (const [name, detail] of problems) console.error(`\n${name}\n${detail}`);
  console.log(`${commit}: ${held} hold; problems: ${problems.size}`);
  if (problems.size > 0) Deno.exitCode = 1;
}
