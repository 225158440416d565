import {
  assert,
  assertEquals,
  assertRejects,
  assertStrictEquals,
} from "@std/assert";
import { parallelFilter, parallelMap, parallelReduce } from "./parallel.ts";

const module = new URL("./_test_jobs.js", import.meta.url);
const job = (name: string) => ({ module, export: name });
const sleep = (ms: number) => new Promise((done) => setTimeout(done, ms));

Deno.test("parallelMap() keeps the order, whichever thread ends first", async () => {
  const waits = [40, 0, 10, 0];
  assertEquals(await parallelMap(waits, job("late"), { threads: 2 }), waits);
  assertEquals(
    await parallelMap("abc", { module }, { threads: 2, chunkSize: 2 }),
    [["a", 0], ["b", 1], ["c", 2]],
  );
});

Deno.test("parallelMap() uses as many threads as it is given, on 500,000 items", async () => {
  const ids = await parallelMap(new Array(5e5), job("threadId"), {
    threads: 3,
  });
  assertEquals([ids.length, new Set(ids).size], [5e5, 3]);
});

Deno.test("parallelFilter() gives back the items themselves", async () => {
  const rows = [1, 2, 3, 4, 5].map((n) => ({ n }));
  const odd = await parallelFilter(rows, job("isOdd"), { chunkSize: 2 });
  assertEquals(odd.map((row) => rows.indexOf(row)), [0, 2, 4]);
});

Deno.test("parallelReduce() keeps the order and uses the initial value once", async () => {
  assertEquals(
    await parallelReduce<string>("abcde", job("join"), ">", { chunkSize: 2 }),
    ">abcde",
  );
});

Deno.test("no items give an empty result", async () => {
  assertEquals(await parallelMap([], { module }), []);
  assertEquals(await parallelFilter([], { module }), []);
  assertEquals(await parallelReduce([], { module }, 7), 7);
});

Deno.test("an error comes back with its class, name, fields and stack", async () => {
  const error = await assertRejects(
    () => parallelMap([1, 2, 3, 4], job("fail")),
    RangeError,
    "three",
  );
  assertEquals(Reflect.get(error, "code"), "E3");
  assert(error.stack!.includes("_test_jobs.js"));
  for (
    const [name, expected] of [
      ["failNamed", "JobError"],
      ["failInHost", "InvalidCharacterError"],
    ] as const
  ) {
    const named = await assertRejects(() => parallelMap([1], job(name)), Error);
    assertEquals(named.name, expected);
  }
  const all = await assertRejects(
    () => parallelMap([1], job("failAll")),
    AggregateError,
  );
  assertEquals(all.errors.map((inner) => inner.message), ["inner"]);
  const plain = job("failPlainly");
  assertStrictEquals(await parallelMap([0], plain).catch((e) => e), 0);
  await assertRejects(() => parallelMap([null], plain), Error, "cannot leave");
});

Deno.test("a thenable is waited for, and so is a promise of another realm", async () => {
  assertEquals(await parallelMap([1, 2], job("thenable")), [1, 2]);
  assertEquals(await parallelFilter([0, 1], job("thenable")), [1]);
  assertEquals(await parallelReduce([2, 3], job("thenable"), 1), 1);
  const module = `data:text/javascript,import vm from "node:vm";
    export default (n) => vm.runInNewContext("Promise").resolve(n - 1)`;
  assertEquals(await parallelMap([1, 2], { module }), [0, 1]);
  assertEquals(await parallelFilter([1, 2], { module }), [2]);
});

Deno.test("an error of another realm keeps its name and fields", async () => {
  const code = `throw Object.assign(new Error("x"), { name: "Far", code: 7 })`;
  const error = await assertRejects(
    () => parallelMap([code], job("inOtherRealm")),
    Error,
  );
  assertEquals([error.name, Reflect.get(error, "code")], ["Far", 7]);
});

Deno.test("a thread's death is reported", async () => {
  for (const name of ["exit", "close", "crash", "rejectElsewhere"]) {
    await assertRejects(() => parallelMap([1], job(name)), Error, "died");
  }
});

Deno.test("no thread outlives a call, however it ends", async () => {
  const counter = new Int32Array(new SharedArrayBuffer(4));
  await parallelMap([counter], job("tick"));
  await assertRejects(() =>
    parallelMap([counter, null], job("tick"), { threads: 1 })
  );
  const control = new AbortController();
  const { signal } = control;
  const before = counter[0]!;
  const endless = new Array(1e4).fill(counter);
  const run = parallelMap(endless, job("block"), { signal, chunkSize: 1e4 });
  while (Atomics.load(counter, 0) < before + 50) await sleep(5);
  control.abort(new Error("enough"));
  await assertRejects(() => run, Error, "enough");
  await assertRejects(() => parallelMap([], { module }, { signal }), Error);

  // A thread that lived on would never let the count stand still.
  let last: number;
  let tries = 0;
  do {
    assert(tries++ < 50, "a thread is still running");
    last = Atomics.load(counter, 0);
    await sleep(100);
  } while (Atomics.load(counter, 0) !== last);
});

Deno.test("bad input is rejected by name", async () => {
  const cases: [() => Promise<unknown>, string][] = [
    [() => parallelMap(null as never, { module }), "must be iterable"],
    [() => parallelMap([1], Math.abs as never), "{ module, export }"],
    [() => parallelMap([1], { module: "./jobs.js" }), "an absolute URL"],
    [() => parallelMap([1], job(1 as never)), "must be a string"],
    [() => parallelMap([1], job("notAFunction")), "must be a function"],
    [() => parallelMap([1], { module }, 2 as never), "must be an object"],
    [() => parallelMap([1, Math.abs], { module }), "an item cannot be copied"],
    [() => parallelMap([1], job("giveFunction")), "a result cannot be copied"],
    [
      () => parallelMap([1], { module: `${module}.gone` }),
      "_test_jobs.js.gone",
    ],
    [() => Reflect.apply(parallelReduce, null, [[], { module }]), "initial"],
    [
      () => parallelReduce<unknown>([1], job("join"), Math.abs),
      "initial value",
    ],
  ];
  for (const [call, text] of cases) await assertRejects(call, TypeError, text);
  for (const bad of [{ threads: 0 }, { threads: NaN }, { chunkSize: 0.5 }]) {
    await assertRejects(() => parallelMap([1], { module }, bad), RangeError);
  }
});

Deno.test("threads work from a server, and then offline from the cache or a vendor folder", async () => {
  const root = new URL("../../", import.meta.url);
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    async ({ url }) => {
      const path = new URL(url).pathname;
      const type = path.endsWith(".ts") ? "typescript" : "javascript";
      return new Response(await Deno.readFile(new URL(`.${path}`, root)), {
        headers: { "content-type": `application/${type}` },
      });
    },
  );
  const host = `127.0.0.1:${server.addr.port}`;
  const folder = await Deno.makeTempDir();

  async function deno(cache: string, ...args: string[]): Promise<string> {
    const { stdout, stderr, success } = await new Deno.Command(
      Deno.execPath(),
      {
        args: [...args, `--allow-import=${host}`, "main.js"],
        cwd: folder,
        env: { DENO_DIR: `${folder}/${cache}`, NO_PROXY: "127.0.0.1" },
      },
    ).output();
    const text = new TextDecoder();
    assert(success, text.decode(stderr));
    return text.decode(stdout);
  }

  try {
    await Deno.writeTextFile(
      `${folder}/main.js`,
      `import { parallelMap } from "http://${host}/slices/parallel.ts";
      const results = await parallelMap(["a"], { module: "${module}" });
      console.log(JSON.stringify(results));`,
    );
    const printed = '[["a",0]]\n';
    assertEquals(await deno("online", "run", "--allow-read"), printed);
    await deno("cached", "cache");
    await deno("vendoring", "cache", "--vendor");
    await server.shutdown();
    assertEquals(await deno("cached", "run", "--allow-read"), printed);
    assertEquals(
      await deno("empty", "run", "--allow-read", "--vendor"),
      printed,
    );
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
});
