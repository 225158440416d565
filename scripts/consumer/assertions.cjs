// What every assertion library must make of our values. The tests of each library
// call this. It is CommonJS and imports nothing, so that all of them can load it.

/** Values that hold a given number, each in a different place. */
function holders({ kit, Classic, Fantasy }) {
  const { Deque, PriorityQueue, SortedMap, TupleMap, TupleSet, record } = kit;
  const Point = kit.namedTypedTuple(["x", "y"]);
  const english = new Intl.Collator("en");
  return {
    "a TupleMap's key": (n) => new TupleMap([[[1, n], "a"]]),
    "a TupleMap's value": (n) => new TupleMap([[[1, 2], n]]),
    "a TupleMap's record key": (n) => new TupleMap([[record({ n }), 1]]),
    "a TupleSet": (n) => new TupleSet([[1, n]]),
    "a SortedMap's key": (n) => new SortedMap([[[1, kit.desc(n)], "a"]]),
    "a SortedMap's value": (n) => new SortedMap([["a", n]]),
    "a SortedSet": (n) => new kit.SortedSet([[1, kit.desc(n)]]),
    "a KeyedTuple's value": (n) => new kit.KeyedTuple(["a", [{ b: n }]]),
    "a KeyedTuple's key": (n) => new kit.KeyedTuple([{ [`k${n}`]: 1 }]),
    "a Deque": (n) => new Deque([1, n]),
    "a bounded Deque": (n) => new Deque([0, 1, n], { maxSize: 2 }),
    "a PriorityQueue": (n) => new PriorityQueue([1, n]),
    "a PriorityMap's key": (n) => new kit.PriorityMap([[[1, n], 5]]),
    "a PriorityMap's priority": (n) => new kit.PriorityMap([[[1, 2], n]]),
    "a TypedTable": (n) => kit.TypedTable.from(Point, [[1, n]]),
    "a SharedRowQueue": (n) => rowQueue(kit, Point, 4, [1, n]),
    "a named typed tuple": (n) => Point([1, n]),
    "a classic Tuple": (n) => new Classic(1, n),
    "a fantasy Tuple": (n) => Fantasy(1, n),
    "a record": (n) => record({ at: [1, { n }] }),
    "desc()": (n) => kit.desc(n),
    "collated()": (n) => kit.collated(`a${n}`, english),
    "nullsFirst()": (n) => kit.nullsFirst(n),
    "nullsLast()": (n) => kit.nullsLast(kit.desc(n)),
    "a group": (n) => kit.groupBy([{ n }], () => ["a", 1]),
    "a nested collection": (n) => ({
      found: new TupleMap([[[1], new TupleSet([[n]])]]),
    }),
  };
}

/** Pairs that differ, though they hold much the same. */
function lookalikes({ kit }) {
  const { Deque, KeyedTuple, PriorityQueue, TupleMap, TupleSet } = kit;
  const Point = kit.namedTypedTuple(["x", "y"]);
  const Size = kit.namedTypedTuple(["width", "height"]);
  return {
    "an empty TupleMap and a full one": [
      new TupleMap(),
      new TupleMap([[1, 1]]),
    ],
    "TupleMaps with their values swapped": [
      new TupleMap([[[1], "a"], [[2], "b"]]),
      new TupleMap([[[1], "b"], [[2], "a"]]),
    ],
    "keys that JSON merges": [
      new TupleSet([[Infinity]]),
      new TupleSet([[NaN]]),
    ],
    "a TupleSet and its subset": [new TupleSet([1, 2]), new TupleSet([1])],
    "a SortedSet and its subset": [
      new kit.SortedSet([1, 2]),
      new kit.SortedSet([1]),
    ],
    "SortedSets in another order": [
      new kit.SortedSet([1, 2]),
      new kit.SortedSet([1, 2], { compare: (a, b) => b - a }),
    ],
    "PriorityMaps with their priorities swapped": [
      new kit.PriorityMap([[[1], 5], [[2], 6]]),
      new kit.PriorityMap([[[1], 6], [[2], 5]]),
    ],
    "Deques in another order": [new Deque([1, 2]), new Deque([2, 1])],
    "KeyedTuples in another order": [
      new KeyedTuple([{ a: 1 }, { b: 2 }]),
      new KeyedTuple([{ b: 2 }, { a: 1 }]),
    ],
    "queues that hold an item once and twice": [
      new PriorityQueue([1, 1, 2]),
      new PriorityQueue([1, 2, 2]),
    ],
    "tables with other fields": [
      kit.TypedTable.from(Point, [[1, 2]]),
      kit.TypedTable.from(Size, [[1, 2]]),
    ],
    "nullsFirst() and nullsLast()": [kit.nullsFirst(1), kit.nullsLast(1)],
  };
}

/** Pairs with equal contents. The first is new, and the second has been used. */
function histories({ kit }) {
  const { Deque, KeyedTuple, PriorityQueue, SortedMap, TupleMap, TupleSet } =
    kit;
  const Point = kit.namedTypedTuple(["x", "y"]);
  const keys = kit.range(0, 500).map((n) => [n, "a"]);
  const entries = keys.map((key) => [key, key[0]]);
  const keepTwo = (collection) =>
    used(collection, () => keys.slice(2).forEach((k) => collection.delete(k)));
  const room = { capacity: 16 };
  return {
    TupleMap: [
      new TupleMap(entries.slice(0, 2)),
      keepTwo(new TupleMap(entries)),
    ],
    TupleSet: [new TupleSet(keys.slice(0, 2)), keepTwo(new TupleSet(keys))],
    SortedMap: [
      new SortedMap(entries.slice(0, 2)),
      keepTwo(new SortedMap(entries.toReversed())),
    ],
    SortedSet: [
      new kit.SortedSet(keys.slice(0, 2)),
      keepTwo(new kit.SortedSet(keys.toReversed())),
    ],
    PriorityMap: [
      new kit.PriorityMap(entries.slice(0, 2)),
      keepTwo(
        new kit.PriorityMap(entries.toReversed()).set(keys[0], 9).set(
          keys[0],
          0,
        ),
      ),
    ],
    "cleared TupleMap": [
      new TupleMap(),
      used(new TupleMap(entries), (map) => map.clear()),
    ],
    KeyedTuple: [
      new KeyedTuple(["a", { b: 1 }], "deleteElement", true),
      new KeyedTuple([{ c: 0 }, "a", { b: 1 }], "deleteElement", true)
        .deleteElement("c"),
    ],
    Deque: [
      new Deque([1, 2], room),
      used(new Deque([2, 3], room), (deque) => {
        deque.pushFront(1);
        deque.popBack();
      }),
    ],
    PriorityQueue: [
      new PriorityQueue([1, 2, 3, 4]),
      used(new PriorityQueue([4, 0, 3, 2, 1]), (queue) => queue.pop()),
    ],
    "named typed tuple": [Point([1, 2]), Point([1, 2]).reverse().reverse()],
    record: [kit.record({ a: 1, b: 2 }), kit.record({ b: 2, a: 1 })],
  };
}

/** Pairs with equal contents that some libraries take for different, by cause. */
function falseAlarms({ kit }) {
  const { Deque, TupleMap, TupleSet, TypedTable } = kit;
  const Point = kit.namedTypedTuple(["x", "y"]);
  const table = () => TypedTable.from(Point, [[1, 2]]);
  return {
    order: {
      TupleMap: [
        new TupleMap([[[1], "a"], [[2], "b"]]),
        new TupleMap([[[2], "b"], [[1], "a"]]),
      ],
      TupleSet: [new TupleSet([[1], [2]]), new TupleSet([[2], [1]])],
      PriorityMap: [
        new kit.PriorityMap([[[1], 5], [[2], 5]]),
        new kit.PriorityMap([[[2], 5], [[1], 5]]),
      ],
    },
    comparator: {
      SortedMap: [
        new kit.SortedMap([[1, "a"]], { compare: (a, b) => a - b }),
        new kit.SortedMap([[1, "a"]], { compare: (a, b) => a - b }),
      ],
      SortedSet: [
        new kit.SortedSet([1], { compare: (a, b) => a - b }),
        new kit.SortedSet([1], { compare: (a, b) => a - b }),
      ],
    },
    "old rows": {
      TypedTable: [
        used(
          new TypedTable(Point, { capacity: 16 }),
          (table) => table.push([1, 2]),
        ),
        used(new TypedTable(Point, { capacity: 16 }), (table) => {
          table.push([3, 4]);
          table.push([1, 2]);
          table.sortBy("x").pop();
        }),
      ],
      SharedRowQueue: [
        rowQueue(kit, Point, 4, [1, 2]),
        used(
          rowQueue(kit, Point, 4, [3, 4], [1, 2]),
          (queue) => queue.tryPop(),
        ),
      ],
    },
    capacity: {
      Deque: [new Deque([1]), new Deque([1], { capacity: 1000 })],
      TypedTable: [table(), used(table(), (rows) => rows.reserve(1000))],
      SharedRowQueue: [
        rowQueue(kit, Point, 4, [1, 2]),
        rowQueue(kit, Point, 8, [1, 2]),
      ],
    },
  };
}

function used(collection, use) {
  use(collection);
  return collection;
}

function rowQueue(kit, factory, capacity, ...rows) {
  const queue = new kit.SharedRowQueue(factory, { capacity });
  for (const row of rows) queue.tryPush(row);
  return queue;
}

/** What the docs say to compare after a false alarm. */
function curedOf(cause, collection) {
  if (cause === "order") return new (collection.get ? Map : Set)(collection);
  collection.close?.();
  return [...collection];
}

/**
 * Declares the tests of one assertion.
 *
 * @param {object} tool
 * @param {string} tool.name
 * @param {(a: unknown, b: unknown) => void} tool.assertEqual
 * @param {(name: string, run: () => void) => void} tool.test The runner's.
 * @param {string[]} [tool.alarms] The causes of its false alarms.
 * @param {RegExp} [tool.skip] What it cannot compare.
 * @param {RegExp} [tool.unshown] What it compares, but prints without contents.
 * @param {boolean} [tool.itemsOnly] Whether it reads only a typed array's items.
 * @param {(error: Error) => string} [tool.textOf] What it prints for an error.
 * @param {object} library The package's root as `kit`, `Classic` and `Fantasy`.
 */
module.exports = function testAssertion(tool, library) {
  const { name, assertEqual, test, alarms = [] } = tool;
  const casesOf = (cases) =>
    Object.entries(cases).filter(([what]) => !tool.skip?.test(what));

  function failureOf(a, b) {
    try {
      assertEqual(a, b);
    } catch (error) {
      if (error.name !== "AssertionError" && !error.matcherResult) throw error;
      return tool.textOf?.(error) ?? error.message;
    }
    throw new Error(`${name} passed`);
  }

  for (const [what, make] of casesOf(holders(library))) {
    test(`${name} sees the contents of ${what}`, () => {
      assertEqual(make(717), make(717));
      const text = failureOf(make(717), make(828));
      if (tool.unshown?.test(what)) return;
      if (!text.includes("717") || !text.includes("828")) {
        throw new Error(`The difference is not shown in: ${text}`);
      }
    });
  }
  for (const [what, [a, b]] of casesOf(lookalikes(library))) {
    test(`${name} tells apart ${what}`, () => {
      failureOf(a, b);
      failureOf(b, a);
    });
  }
  for (const [what, [a, b]] of casesOf(histories(library))) {
    test(`${name} ignores the history of a ${what}`, () => assertEqual(a, b));
  }
  for (const [cause, pairs] of Object.entries(falseAlarms(library))) {
    const minds = alarms.includes(cause);
    for (const [what, [a, b]] of casesOf(pairs)) {
      test(`${name} ${minds ? "minds" : "ignores"} the ${cause} of a ${what}`, () => {
        const { size } = a;
        if (minds) failureOf(a, b);
        else assertEqual(a, b);
        // Comparing must take nothing out of a queue.
        assertEqual([a.size, b.size], [size, size]);
        assertEqual(curedOf(cause, a), curedOf(cause, b));
      });
    }
  }

  const verb = tool.itemsOnly ? "misses" : "sees";
  test(`${name} ${verb} that sorting moved the fields of a named tuple`, () => {
    const Point = library.kit.namedTypedTuple(["x", "y"]);
    const [a, b] = [Point([2, 1]).sort(), Point([1, 2])];
    if (tool.itemsOnly) assertEqual(a, b);
    else failureOf(a, b);
    failureOf(a.toJSON(), b.toJSON());
  });
};
