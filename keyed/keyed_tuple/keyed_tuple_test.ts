import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import { check, cyclic, Mute, nested } from "../../internal/_test_values.ts";
import { collectGarbage } from "../../internal/_test_gc.ts";
import { assertRefuses } from "../../internal/_test_refusals.ts";
import {
  ArrayError,
  ConstructorInputError,
  IndexError,
  InputError,
  KeyedTuple,
  type KeyedTupleEntry,
  type KeyedTupleState,
  type KeyedTupleSwitches,
  KeyError,
  KeyOrIndexError,
  ModifyStateError,
  StateError,
  TupleInputError,
} from "../mod.ts";
import { assertTellsApart } from "../_test_maps.ts";
import { inspect } from "node:util";
import { attempt, isOk, valueOr } from "../../pair/mod.ts";

const ALL = [
  "modifyValue",
  "deleteElement",
  "swapElements",
  "renameElementKey",
  "addElement",
] as const;
const START = ["blah", { two: 2 }, 5];
const sample = () => new KeyedTuple(START, ALL);
const bad = (value: unknown) => value as never;

/** Asserts that a call throws one of our errors, and changes nothing. */
function assertRefused(
  call: (t: KeyedTuple) => unknown,
  Class: new (message: string) => Error,
  t = sample(),
) {
  const snapshot = () => [t.inputTuple(), t.internalTuple(), t.getState()];
  const before = snapshot();
  const error = assertThrows(() => call(t), Class, "Cannot ") as Error;
  assertEquals(error.name, Class.name);
  assertEquals(snapshot(), before);
}

Deno.test("KeyedTuple finds values and locations by key or index", () => {
  const t = new KeyedTuple(START);
  assertEquals([0, 1, 2, "two"].map((at) => t.findValue(at)), [
    "blah",
    2,
    5,
    2,
  ]);
  assertEquals([2, "two"].map((at) => t.findLocation(at)), [2, 1]);
  assertEquals([t.len(), new KeyedTuple().len(), new KeyedTuple([]).len()], [
    3,
    0,
    0,
  ]);
  for (
    const at of [
      5.5,
      3,
      -1,
      NaN,
      "1",
      "length",
      "toString",
      null,
      undefined,
      true,
      [0],
    ]
  ) {
    assertRefused((t) => t.findValue(bad(at)), KeyOrIndexError);
    assertRefused((t) => t.findLocation(bad(at)), KeyOrIndexError);
    assertRefused((t) => t.modifyValue(bad(at), 1), KeyOrIndexError);
    assertRefused((t) => t.deleteElement(bad(at)), KeyOrIndexError);
    assertRefused((t) => t.swapElements(1, bad(at)), KeyOrIndexError);
  }
});

Deno.test("KeyedTuple refuses malformed entries", () => {
  for (const input of [null, "ab", 1, {}]) {
    assertRefused(() => new KeyedTuple(bad(input)), TupleInputError);
  }
  for (
    const entry of [
      null,
      undefined,
      1n,
      String,
      {},
      { a: 1, b: 2 },
      new Date(),
      [null],
      Array(1),
      [{ a: 1 }, { a: 2 }],
    ]
  ) {
    assertRefused(() => new KeyedTuple([bad(entry)]), ConstructorInputError);
    assertRefused((t) => t.addElement(bad(entry)), InputError);
    assertRefused((t) => t.modifyValue(0, entry), InputError);
    assertRefused(
      (t) => t.addElements([{ element: 1 }, { element: bad(entry) }]),
      InputError,
    );
  }
});

Deno.test("KeyedTuple nests arrays as tuples of their own", () => {
  const t = new KeyedTuple([[5, { three: 3 }], { list: [1] }], "modifyValue");
  const inner = t.findValue(0) as KeyedTuple;
  assertEquals([t.len(), inner.len(), inner.findValue("three")], [2, 2, 3]);
  t.modifyState("modifyValue");
  inner.modifyValue("three", [4]);
  assert(t.findValue("list") instanceof KeyedTuple);
  assertEquals(t.inputTuple(), [[5, { three: [4] }], { list: [1] }]);
});

Deno.test("KeyedTuple copies what it nests, so it can be added to itself", () => {
  const source = [1];
  const t = new KeyedTuple([source], ALL);
  source.push(2);
  t.addElement(t).inputTuple().pop();
  assertEquals(t.inputTuple(), [[1], [[1]]]);
});

Deno.test("KeyedTuple switches take every form, in the constructor and later", () => {
  const initial = {
    findLocation: true,
    findValue: true,
    modifyValue: false,
    deleteElement: false,
    swapElements: false,
    renameElementKey: false,
    addElement: false,
  };
  const forms: [KeyedTupleSwitches, boolean | undefined, object][] = [
    ["modifyValue", true, { modifyValue: true }],
    ["modifyValue", false, {}],
    ["addElement", undefined, { addElement: true }],
    [["addElement", "findValue"], undefined, {
      addElement: true,
      findValue: false,
    }],
    [["addElement", "findValue"], true, { addElement: true }],
    [
      { addElement: true, findLocation: false, findValue: undefined },
      undefined,
      { addElement: true, findLocation: false },
    ],
  ];
  for (const [switches, on, change] of forms) {
    const expected = { ...initial, ...change };
    assertEquals(new KeyedTuple([], switches, on).getState(), expected);
    assertEquals(
      new KeyedTuple().modifyState(switches, on).getState(),
      expected,
    );
  }
  const t = new KeyedTuple();
  t.getState().addElement = true;
  assertEquals(t.getState(), initial);
});

Deno.test("KeyedTuple.modifyState() refuses a bad switch, and then applies none", () => {
  for (
    const name of ["someMethod", "constructor", ["findValue", "x"], {
      findValue: false,
      x: true,
    }]
  ) {
    assertRefused((t) => t.modifyState(bad(name)), InputError);
  }
  for (
    const form of [true, undefined, null, 1, ["findValue", 1], { findValue: 0 }]
  ) {
    assertRefused((t) => t.modifyState(bad(form)), ModifyStateError);
  }
  assertRefused((t) => t.modifyState("findValue", bad("no")), ModifyStateError);
});

Deno.test("each KeyedTuple method obeys its own switch and no other", () => {
  const calls: [keyof KeyedTupleState, (t: KeyedTuple) => unknown][] = [
    ["findValue", (t) => t.findValue("two")],
    ["findLocation", (t) => t.findLocation("two")],
    ["modifyValue", (t) => t.modifyValue("two", 1)],
    ["deleteElement", (t) => t.deleteElement("two")],
    ["swapElements", (t) => t.swapElements("two", 0)],
    ["renameElementKey", (t) => t.renameElementKey("two", "b")],
    ["addElement", (t) => t.addElement(1, "two")],
    ["addElement", (t) => t.addElements([{ element: 1 }], "two")],
  ];
  for (const [name, call] of calls) {
    assertRefused(call, StateError, sample().modifyState(name));
    const t = new KeyedTuple(START, ["findValue", "findLocation"]).modifyState(
      name,
    );
    assertEquals(call(t) === t, !name.startsWith("find"));
  }
});

Deno.test("KeyedTuple.modifyValue() keeps the key, which may hold any value", () => {
  assertEquals(
    sample().modifyValue(0, true).modifyValue("two", null).inputTuple(),
    [true, { two: null }, 5],
  );
  assertRefused((t) => t.modifyValue(0, { key: 1 }), InputError);
});

Deno.test("KeyedTuple.renameElementKey() takes two strings, the second unused", () => {
  assertEquals(sample().renameElementKey("two", "b").inputTuple(), ["blah", {
    b: 2,
  }, 5]);
  assertRefused((t) => t.renameElementKey("two", bad(1)), KeyError);
  assertRefused((t) => t.renameElementKey(bad(1), "b"), KeyError);
  assertRefused((t) => t.renameElementKey("two", bad(true)), KeyOrIndexError);
  assertRefused((t) => t.renameElementKey("two", "two"), KeyOrIndexError);
  assertRefused((t) => t.renameElementKey("one", "b"), KeyOrIndexError);
});

Deno.test("KeyedTuple adds before a key or index, or at the end", () => {
  const added = [false, { kitty: "cute" }, 42];
  for (
    const [place, at] of [[undefined, 3], [3, 3], [1, 1], ["two", 1], [
      0,
      0,
    ]] as const
  ) {
    const expected = (items: unknown[]) =>
      (START as unknown[]).toSpliced(at, 0, ...items);
    for (const entry of added) {
      assertEquals<unknown>(
        sample().addElement(entry, place).inputTuple(),
        expected([entry]),
      );
    }
    const together = added.map((element) => ({ element }));
    const apart = added.map((element, i) => ({
      element,
      keyOrIndex: i ? at + i : place,
    }));
    assertEquals<unknown>(
      sample().addElements(together, place).inputTuple(),
      expected(added),
    );
    assertEquals<unknown>(
      sample().addElements(apart).inputTuple(),
      expected(added),
    );
  }
  const mixed = [{ element: "a" }, { element: "b", keyOrIndex: 0 }, {
    element: "c",
  }];
  assertEquals(sample().addElements(mixed, 1).inputTuple(), [
    "b",
    "blah",
    "a",
    "c",
    { two: 2 },
    5,
  ]);
});

Deno.test("KeyedTuple adds nothing if one place or entry is bad", () => {
  const good = { element: { fresh: 1 }, keyOrIndex: 0 };
  for (const at of [2.5, -1, 9, NaN, "meow", null]) {
    const Class = typeof at === "number" ? IndexError : KeyOrIndexError;
    assertRefused((t) => t.addElement(1, bad(at)), Class);
    assertRefused((t) => t.addElements([good], bad(at)), Class);
    assertRefused(
      (t) => t.addElements([good, { element: 1, keyOrIndex: bad(at) }]),
      Class,
    );
  }
  assertRefused((t) => t.addElement({ two: 1 }), KeyOrIndexError);
  assertRefused((t) => t.addElements([good, good]), KeyOrIndexError);
  assertRefused((t) => t.addElements([good, bad(null)]), InputError);
  assertRefused((t) => t.addElements(bad({ billy: "bob" })), ArrayError);
});

Deno.test("KeyedTuple keeps keys and positions right through any mix of edits", () => {
  type Model = [key: string | undefined, value: number][];
  const KEYS = ["a", "", "__proto__", "length", "0", "constructor"];
  const key = fc.constantFrom(...KEYS);
  const place = fc.oneof(key, fc.integer({ min: -1, max: 5 }));
  const entry = fc.tuple(fc.option(key, { nil: undefined }), fc.nat());
  const step = fc.record({
    kind: fc.constantFrom(
      "add",
      "add",
      "addAll",
      "delete",
      "swap",
      "rename",
      "modify",
    ),
    p: place,
    q: place,
    from: key,
    to: key,
    entry,
    many: fc.array(fc.tuple(entry, fc.option(place, { nil: undefined })), {
      maxLength: 3,
    }),
  });
  const written = ([k, v]: Model[number]) => k === undefined ? v : { [k]: v };
  const find = (m: Model, at: string | number, beyond = 0) => {
    const i = typeof at === "number" ? at : m.findIndex(([k]) => k === at);
    assert(i >= 0 && i < m.length + beyond);
    return i;
  };
  const add = (m: Model, e: Model[number], at?: string | number) => {
    assert(e[0] === undefined || m.every(([k]) => k !== e[0]));
    m.splice(at === undefined ? m.length : find(m, at, 1), 0, e);
  };
  check(
    fc.property(fc.array(step, { maxLength: 40, size: "max" }), (steps) => {
      const t = new KeyedTuple([], ALL);
      let model: Model = [];
      for (const { kind, p, q, from, to, entry, many } of steps) {
        const m = structuredClone(model);
        const [onModel, onTuple] = {
          add: [() => add(m, entry, p), () => t.addElement(written(entry), p)],
          addAll: [
            () => many.forEach(([e, at]) => add(m, e, at)),
            () =>
              t.addElements(
                many.map(([e, at]) => ({
                  element: written(e),
                  keyOrIndex: at,
                })),
              ),
          ],
          delete: [() => m.splice(find(m, p), 1), () => t.deleteElement(p)],
          swap: [() => {
            const [i, j] = [find(m, p), find(m, q)];
            [m[i], m[j]] = [m[j]!, m[i]!];
          }, () => t.swapElements(p, q)],
          rename: [() => {
            assert(m.every(([k]) => k !== to));
            m[find(m, from)]![0] = to;
          }, () => t.renameElementKey(from, to)],
          modify: [
            () => m[find(m, p)]![1] = entry[1],
            () => t.modifyValue(p, entry[1]),
          ],
        }[kind];
        const accepted = isOk(attempt<unknown>(onModel!));
        assertEquals(isOk(attempt<unknown>(onTuple!)), accepted);
        if (accepted) model = m;
        assertEquals(
          [...t.entries()],
          model.map(([k, v], i) => [k ?? i, v] as const),
        );
        for (const k of KEYS) {
          const i = model.findIndex(([own]) => own === k);
          assertEquals(valueOr(attempt(() => t.findLocation(k)), -1), i);
          if (i >= 0) assertEquals(t.findValue(k), model[i]![1]);
        }
      }
    }),
    100,
  );
});

Deno.test("KeyedTuple.internalTuple() lists entries by index and by key", () => {
  assertEquals(sample().internalTuple(), {
    0: { val: "blah" },
    1: { val: 2, key: "two" },
    2: { val: 5 },
    two: { val: 2, key: 1 },
  });
  assertEquals(
    Object.entries(
      new KeyedTuple([{ ["__proto__"]: 1 }, { 0: 2 }]).internalTuple(),
    ),
    [
      ["0", { val: 1, key: "__proto__" }],
      ["1", { val: 2, key: "0" }],
      ["__proto__", { val: 1, key: 0 }],
    ],
  );
});

Deno.test("KeyedTuple logs in print mode, and chains", () => {
  const t = sample().addElement({ ["__proto__"]: [{ "a b": true }] });
  const { log } = console;
  const shown: unknown[] = [];
  console.log = (_, value) => shown.push(value);
  try {
    assertStrictEquals(t.inputTuple("print").internalTuple("print"), t);
  } finally {
    console.log = log;
  }
  assertEquals(shown, [
    '["blah", {two: 2}, 5, {["__proto__"]: [{"a b": true}]}]',
    t.internalTuple(),
  ]);
  assertRefused((t) => t.inputTuple(bad("show")), InputError);
});

Deno.test("KeyedTuple iterates its values, and prints readably", () => {
  assertEquals([...sample()], ["blah", 2, 5]);
  const t = new KeyedTuple([1, { two: 2 }, [3]], ALL);
  assertEquals(`${t}`, "KeyedTuple(1, two: 2, KeyedTuple(3))");
  for (const show of [inspect, Deno.inspect]) {
    assertEquals(
      show(t),
      "KeyedTuple(3) [ 1, { two: 2 }, KeyedTuple(1) [ 3 ] ]",
    );
  }
  assertEquals(inspect([t], { depth: 0 }), "[ [KeyedTuple] ]");
  t.modifyValue("two", { t });
  assert(inspect(t, { depth: null }).includes("[Circular]"));
  assertThrows(() => `${t}`, RangeError, "contains itself");
});

// Users have this text in their files. It must never change.
const GOLDEN =
  '["a",1.5,true,{"z":1},{"0":"zero"},{"__proto__":[{"length":0},[]]},[["b"]],{"":null},{"o":{"x":[null],"y":2}}]';

Deno.test("KeyedTuple's JSON format is fixed", () => {
  const entries: KeyedTupleEntry[] = [
    "a",
    1.5,
    true,
    { z: 1 },
    { 0: "zero" },
    { ["__proto__"]: [{ length: 0 }, []] },
    [["b"]],
    { "": null },
    { o: { x: [null], y: 2 } },
  ];
  assertEquals(JSON.stringify(new KeyedTuple(entries)), GOLDEN);
  const t = new KeyedTuple(JSON.parse(GOLDEN));
  assertEquals(t.inputTuple(), entries);
  assertEquals((t.findValue("__proto__") as KeyedTuple).findValue("length"), 0);
  assertEquals(t.findLocation("0"), 4);
});

Deno.test("KeyedTuple's JSON keeps keys, order and nesting", () => {
  const key = fc.option(
    fc.constantFrom("b", "a", "1", "0", "__proto__", "toJSON"),
  );
  const { list } = fc.letrec<{ list: KeyedTupleEntry[] }>((tie) => ({
    list: fc.uniqueArray(
      fc.tuple(
        key,
        fc.oneof(
          { maxDepth: 3 },
          fc.string(),
          fc.integer(),
          fc.boolean(),
          tie("list"),
        ),
      ),
      { selector: ([k]) => k ?? {}, maxLength: 5 },
    ).map((pairs) => pairs.map(([k, v]) => k === null ? v : { [k]: v })),
  }));
  check(fc.property(list, (entries) => {
    const text = JSON.stringify(new KeyedTuple(entries));
    assertEquals(new KeyedTuple(JSON.parse(text)).inputTuple(), entries);
  }));
});

Deno.test("KeyedTuple refuses to write JSON that would come back different", () => {
  assertRefuses(
    [NaN, undefined, 1n, new Date(), String, [Infinity], { deep: [undefined] }],
    (value) => JSON.stringify(new KeyedTuple([{ key: value }])),
  );
  assertThrows(
    () => new KeyedTuple([{ key: { loop: cyclic() } }]).toJSON(),
    RangeError,
    "1,000 levels",
  );
});

Deno.test("KeyedTuple nests 1,000 levels and no more, however it gets there", () => {
  const t = new KeyedTuple(bad(nested(1000)), ALL);
  assertEquals(JSON.stringify(t), JSON.stringify(nested(1000)));
  assertEquals(`${t}`.length, 12_001);
  for (
    const grow of [
      () => new KeyedTuple(bad(nested(1001))),
      () => new KeyedTuple(bad(cyclic())),
      () => (t.findValue(0) as KeyedTuple).addElement(bad(nested(999))),
      () => t.addElement(t),
    ]
  ) assertThrows(grow, RangeError, "1,000 levels");
});

Deno.test("KeyedTuple takes 500,000 entries at once", () => {
  const many = Array<number>(500_000).fill(0);
  const t = new KeyedTuple([...many, { last: 1 }], ALL);
  t.addElements(many.map((element) => ({ element })), 0);
  assertEquals(t.findLocation("last"), 1_000_000);
});

Deno.test("KeyedTuple adds 100,000 entries, each before the last one's key", () => {
  const t = new KeyedTuple([{ 0: 0 }], ALL);
  t.addElements(Array.from({ length: 100_000 }, (_, i) => ({
    element: { [i + 1]: i + 1 },
    keyOrIndex: `${i}`,
  })));
  assertEquals([t.findValue(0), t.findLocation("0")], [100_000, 100_000]);
  for (let i = 100_000; i > 0; i--) t.deleteElement(`${i}`);
  assertEquals(t.inputTuple(), [{ 0: 0 }]);
});

Deno.test("KeyedTuple prints 1,000 levels that each have a key", () => {
  let entries: KeyedTupleEntry[] = [];
  for (let i = 1; i < 1000; i++) entries = [{ a: entries }];
  const { log } = console;
  let shown: unknown;
  console.log = (_, text) => shown = text;
  try {
    new KeyedTuple(entries).inputTuple("print");
  } finally {
    console.log = log;
  }
  assertEquals(shown, `${"[{a: ".repeat(999)}[]${"}]".repeat(999)}`);
  assertThrows(() => new KeyedTuple([{ a: entries }]), RangeError, "levels");
});

Deno.test("KeyedTuple reads arrays by index, whatever their iterator says", () => {
  const t = new KeyedTuple(Mute.of<KeyedTupleEntry>(1, Mute.of(2)), ALL);
  t.addElements(Mute.of({ element: 3 }));
  assertEquals(t.inputTuple(), [1, [2], 3]);
  t.addElement({ key: { list: Mute.of(NaN) } });
  assertThrows(() => t.toJSON(), TypeError, "got the number NaN");
  assert(
    new KeyedTuple([], Mute.of("addElement" as const)).getState().addElement,
  );
});

Deno.test("assertions tell KeyedTuples apart by their entries", () => {
  const of = (...entries: KeyedTupleEntry[]) => () => new KeyedTuple(entries);
  assertTellsApart(
    of(),
    of(1),
    of(2),
    of(1, 2),
    of(2, 1),
    of([1]),
    of([2]),
    of({ 0: 1 }),
    of({ a: 1 }),
    of({ a: [1] }),
    of({ ["__proto__"]: 1 }),
  );
});

Deno.test("assertions pass equal KeyedTuples, whatever their history and switches", () => {
  const entries = [{ a: [1] }, 2];
  const worn = new KeyedTuple([2, { b: 0 }, 3], ALL).deleteElement(2)
    .swapElements(0, "b").renameElementKey("b", "a").modifyValue("a", [1]);
  assertEquals(worn, new KeyedTuple(entries));
  assertEquals(Reflect.ownKeys(worn), ["$contents"]);
  assertEquals<unknown>(structuredClone(worn), { $contents: entries });
});

Deno.test("KeyedTuple prints for a tool that passes its hook two arguments", () => {
  const hook = Symbol.for("nodejs.util.inspect.custom");
  const t = new KeyedTuple([1, { a: 2 }]);
  const show = (options: object) => Reflect.get(t, hook).call(t, 2, options);
  assertEquals(show({ inspect }), "KeyedTuple(2) [ 1, { a: 2 } ]");
  assertEquals(show({}), "KeyedTuple(2) (1, { a: 2 })");
});

Deno.test("KeyedTuple nests the tuples of another copy and of a subclass as its own", async () => {
  // The query makes the runtime load the class a second time.
  const other: { KeyedTuple: typeof KeyedTuple } = await import(
    import.meta.resolve("./keyed_tuple.ts?copy")
  );
  for (const Base of [KeyedTuple, other.KeyedTuple]) {
    class Secretive extends Base {
      override inputTuple = undefined as never;
    }
    for (const Class of [Base, Secretive]) {
      const inner = new Class([{ a: [1] }], ALL);
      const t = new KeyedTuple([inner, { b: inner }]);
      inner.deleteElement(0);
      assertEquals(t, new KeyedTuple([[{ a: [1] }], { b: [{ a: [1] }] }]));
      assert(t.findValue("b") instanceof KeyedTuple);
    }
  }
  const held = new (class Tuple {
    inputTuple() {
      return [];
    }
    modifyState() {}
  })();
  assertStrictEquals(new KeyedTuple([{ held }]).findValue("held"), held);
});

Deno.test("KeyedTuple gives back the memory of deleted entries", async () => {
  const t = new KeyedTuple([], ["addElement", "deleteElement"]);
  await collectGarbage();
  const before = Deno.memoryUsage().heapUsed;
  const grown = () => Deno.memoryUsage().heapUsed - before;
  for (let i = 0; i < 200_000; i++) t.addElement({ [`k${i}`]: i });
  for (let i = 0; i < 200_000; i++) if (i % 10_000) t.deleteElement(`k${i}`);
  await collectGarbage(() => grown() < 3e6);
  assert(grown() < 3e6, `${grown()} bytes are left`);
  assertEquals(t.len(), 20);
});
