// Compares the public API with its snapshot in api.txt. `--write` renews that.
import { allExports, snapshotLines } from "./public_api.ts";

const file = new URL("../api.txt", import.meta.url);
const current = (await allExports()).flatMap(snapshotLines).sort();

if (Deno.args.includes("--write")) {
  await Deno.writeTextFile(file, `${current.join("\n")}\n`);
} else {
  const released = new Set(
    (await Deno.readTextFile(file)).trimEnd().split(/\r?\n/),
  );
  const gone = released.difference(new Set(current));
  const added = new Set(current).difference(released);
  for (const line of gone) console.error(`removed or changed: ${line}`);
  for (const line of added) console.error(`not in the snapshot: ${line}`);
  if (gone.size + added.size > 0) {
    console.error(
      "Released programs must keep working. If they do, run: deno task api --write",
    );
    Deno.exit(1);
  }
  console.log(`The API matches its snapshot of ${released.size} lines`);
}
