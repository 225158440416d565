// Runs in Jest with no configuration, and so on the CommonJS copy.
const { pathToFileURL } = require("node:url");
const kit = require("@tuplekit/std");
const { Tuple: Classic } = require("@tuplekit/std/tuple/classic");
const { Tuple: Fantasy } = require("@tuplekit/std/pair/fantasy");
const { parallelMap } = require("@tuplekit/std/slices/parallel");
const testAssertion = require("./assertions.cjs");

for (const name of ["toEqual", "toStrictEqual"]) {
  testAssertion({
    name,
    assertEqual: (a, b) => expect(a)[name](b),
    alarms: ["order"],
    itemsOnly: name === "toStrictEqual",
    skip: /SharedRowQueue/,
    test,
  }, { kit, Classic, Fantasy });
}

test("an assertion takes the rows out of a SharedRowQueue", () => {
  const Point = kit.namedTypedTuple(["x"]);
  const [a, b] = [1, 2].map((x) => {
    const queue = new kit.SharedRowQueue(Point, { capacity: 1 });
    queue.tryPush([x]);
    queue.close();
    return queue;
  });
  expect(a).not.toEqual(b);
  expect([a.size, b.size]).toEqual([0, 0]);
});

test("every subpath loads, and shares the root's modules", () => {
  const { exports } = require("./node_modules/@tuplekit/std/package.json");
  for (const subpath of Object.keys(exports)) {
    const loaded = require(`@tuplekit/std${subpath.slice(1)}`);
    expect(Object.keys(loaded)).not.toEqual([]);
  }
  expect(require("@tuplekit/std/keyed").intern(1)).toBe(kit.intern(1));
});

test("threads run, and an error keeps its fields in Jest's realm", async () => {
  const module = pathToFileURL(require.resolve("./task.mjs"));
  expect(await parallelMap([[3, 4]], { module, export: "length" })).toEqual([
    5,
  ]);
  await expect(parallelMap([1], { module, export: "refuse" })).rejects
    .toMatchObject({ name: "Refusal", code: 1 });
}, 60_000);
