import { assert, assertEquals } from "@std/assert";
import { fileURLToPath } from "node:url";
import { run } from "./compat/commands.ts";

const root = fileURLToPath(new URL("../", import.meta.url));

Deno.test("a failing run prints the command that repeats its hashes, in child processes too", () => {
  const file = Deno.makeTempFileSync({ suffix: "_test.js" });
  const print = `import { hash } from "${
    import.meta.resolve("../compare/hash.ts")
  }"; console.log("hashes " + [hash(1), hash("a")]);`;
  Deno.writeTextFileSync(
    file,
    `${print}
    Deno.test("fails", async () => {
      const args = ["eval", ${JSON.stringify(print)}];
      await new Deno.Command(Deno.execPath(), { args }).spawn().status;
      throw new Error();
    });`,
  );
  function test(...args: string[]) {
    const { success, output } = run(root, Deno.execPath(), "task", ...args);
    const hashes = output.match(/hashes \d+,\d+/g)!;
    assert(!success && hashes.length === 2, output);
    const again = output.match(/^To repeat this run: deno task (.*)/m)![1]!;
    return { hashes, again: again.split(" ") };
  }
  try {
    const first = test("test", file);
    assertEquals(test(...first.again), first);
    const [one, two] = ["1", "2"].map((n) => test("test", "--seed", n, file));
    assert(one!.hashes[0] !== two!.hashes[0]);
  } finally {
    Deno.removeSync(file);
  }
});
