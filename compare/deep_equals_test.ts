import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { isDeepStrictEqual } from "node:util";
import {
  check,
  cyclic,
  Money,
  Mute,
  nested,
} from "../internal/_test_values.ts";
import { SortedSet } from "../keyed/mod.ts";
import { PriorityMap } from "../slices/mod.ts";
import { collated } from "./collated.ts";
import { deepEquals } from "./deep_equals.ts";

Deno.test("deepEquals() agrees with Node's on small objects, Maps and Sets", () => {
  const value = fc.letrec((tie) => {
    const list = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 2 });
    return {
      value: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(1, undefined),
        list(tie("value")),
        list(tie("value")).map((items) => new Set(items)),
        list(fc.tuple(tie("value"), tie("value"))).map((entries) =>
          new Map(entries)
        ),
        list(fc.tuple(fc.constantFrom("a", "b"), tie("value"))).map(
          Object.fromEntries,
        ),
      ),
    };
  }).value;
  check(
    fc.property(value, value, (a, b) => {
      assertEquals(deepEquals(a, b), isDeepStrictEqual(a, b));
      assert(deepEquals(a, structuredClone(a)));
    }),
    3000,
  );
});

Deno.test("deepEquals() ignores order, and pairs look-alike members one to one", () => {
  assert(deepEquals({ a: 1, b: 2 }, { b: 2, a: 1 }));
  assert(
    deepEquals(new Set([{ a: 1, b: 2 }, [1]]), new Set([[1], { b: 2, a: 1 }])),
  );
  assert(!deepEquals(new Set([[1], [1], [2]]), new Set([[1], [2], [2]])));
});

Deno.test("deepEquals() reads own enumerable keys alone, symbols and __proto__ included", () => {
  const key = Symbol();
  assert(!deepEquals({ [key]: 1 }, { [key]: 2 }));
  assert(!deepEquals({ constructor: Object }, { other: Object }));
  assert(
    !deepEquals(JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":2}')),
  );
  assert(deepEquals(Object.create(null), {}));
});

Deno.test("deepEquals() leaves class instances to equals()", () => {
  class Empty {}
  assert(!deepEquals(new Empty(), new Empty()));
  assert(
    deepEquals(
      new Set([new Money(1), new Money(2)]),
      new Set([new Money(2), new Money(1)]),
    ),
  );
  assert(
    deepEquals(
      new Set([{ equals: () => true }]),
      new Set([{ equals: () => true }]),
    ),
  );
});

Deno.test("deepEquals() pairs off 50,000 objects in two Sets", () => {
  const rows = () => Array.from({ length: 50_000 }, (_, id) => ({ id }));
  assert(deepEquals(new Set(rows()), new Set(rows().reverse())));
});

Deno.test("deepEquals() refuses a cycle through an object or a Set", () => {
  const viaObject = () => {
    const object = { self: {} };
    return object.self = object;
  };
  const viaSet = (set = new Set()) => set.add(set);
  assertThrows(
    () => deepEquals(viaObject(), viaObject()),
    RangeError,
    "1,000 levels",
  );
  assertThrows(
    () => deepEquals(viaSet(), viaSet()),
    RangeError,
    "1,000 levels",
  );
});

Deno.test("deepEquals() gives the same answer inside a Map or Set as inside an array", () => {
  const collator = new Intl.Collator("en");
  const shared = cyclic();
  for (
    const [a, b] of [
      [collated("a", collator), collated("a", collator)],
      [Mute.of(1, 2), [1, 2]],
      [shared, shared],
      [{ shared }, { shared }],
    ]
  ) {
    assert(deepEquals([a], [b]));
    assert(deepEquals(new Set([a]), new Set([b])));
    assert(deepEquals(new Map([[1, a]]), new Map([[1, b]])));
  }
});

Deno.test("deepEquals() asks each member of a Set about once, in any order and at any depth", () => {
  let calls = 0;
  class Id {
    constructor(readonly n: number) {}
    equals(other: Id) {
      calls++;
      return this.n === other.n;
    }
  }
  class HashedId extends Id {
    hashCode() {
      return this.n;
    }
  }
  const ids = (Class: typeof Id, levels: number) =>
    Array.from({ length: 500 }, (_, n) => nested(levels, new Class(n)));
  for (const levels of [1, 9]) {
    calls = 0;
    const [a, b] = [ids(HashedId, levels), ids(HashedId, levels).reverse()];
    assert(deepEquals(new Set(a), new Set(b)));
    assert(deepEquals(new Set(ids(Id, levels)), new Set(ids(Id, levels))));
    assert(calls < 1100, `${calls} calls`);
  }
});

Deno.test("deepEquals() reads once what the members of a Set share, even a cycle", () => {
  for (const isCycle of [false, true]) {
    let reads = 0;
    const shared = {
      get self(): unknown {
        reads++;
        return isCycle ? shared : null;
      },
    };
    const make = () => Array.from({ length: 5000 }, (_, n) => ({ n, shared }));
    assert(deepEquals(new Set(make()), new Set(make().reverse())));
    assert(reads < 1100, `${reads} reads`);
  }
});

/** Makes objects that count how often they are looked into. */
function watched() {
  const count = { reads: 0 };
  const make = (value: unknown = 0) => ({
    get value() {
      count.reads++;
      return value;
    },
  });
  return [count, make] as const;
}

Deno.test("deepEquals() reads each level of nested Sets and Maps a few times, equal or not", () => {
  const [count, make] = watched();
  const key = {};
  const levels: ((inner: unknown) => unknown)[] = [
    (inner) => new Set([inner]),
    (inner) => new Set([make(), inner]),
    (inner) => new Set([[make()], [inner]]),
    (inner) => new Map([["a", make()], ["b", inner]]),
    (inner) => new Map([[make(), 1], [inner, 1]]),
    (inner) => new Map([[key, inner], [make(), 1]]),
  ];
  for (const level of levels) {
    const chain = (leaf: number) => {
      let value: unknown = make(leaf);
      for (let i = 0; i < 490; i++) value = level(value);
      return value;
    };
    for (const leaf of [1, 2]) {
      count.reads = 0;
      assertEquals(deepEquals(chain(1), chain(leaf)), leaf === 1);
      const most = level === levels[0] ? 8 : 8 * 490;
      assert(count.reads <= most, `${count.reads} reads for ${level}`);
    }
  }
});

Deno.test("deepEquals() goes 1,000 levels into Sets whose members look alike", () => {
  const chain = (levels: number) => {
    let value = new Set<unknown>([0]);
    for (let i = 2; i < levels; i++) {
      value = new Set([value, new Set([new Set([i]), []])]);
    }
    return value;
  };
  assert(deepEquals(chain(1000), chain(1000)));
  assertThrows(
    () => deepEquals(chain(1001), chain(1001)),
    RangeError,
    "1,000 levels",
  );
});

Deno.test("deepEquals() does not look into a member that both sides hold", () => {
  const [count, make] = watched();
  const same = make();
  const containers: ((order: number[]) => unknown)[] = [
    (order) => new Set(order.map((n) => n ? [n] : same)),
    (order) => new Set(order.map((n) => ({ n, same }))),
    (order) => new Map(order.map((n) => [n, same])),
    (order) => new Map(order.map((n) => [n ? [n] : same, [n]])),
  ];
  for (const container of containers) {
    assert(deepEquals(container([0, 1, 2]), container([2, 1, 0])));
  }
  assertEquals(count.reads, 0);
});

Deno.test("deepEquals() lets a key that both Maps hold pair off with another", () => {
  const [a, b] = [[1], [1]];
  assert(deepEquals(new Map([[a, 1], [b, 2]]), new Map([[a, 2], [b, 1]])));
  assert(!deepEquals(new Map([[a, 1], [b, 2]]), new Map([[a, 2], [b, 2]])));
});

Deno.test("deepEquals() takes a SortedSet for a Set, and a PriorityMap for a Map", () => {
  assert(deepEquals(new SortedSet([[2], [1]]), new Set([[2], [1]])));
  assert(!deepEquals(new SortedSet([[2], [1]]), new SortedSet([[2], [3]])));
  const entries = [["a", 2], ["b", 1]] as const;
  assert(deepEquals(new PriorityMap(entries), new Map(entries)));
  assert(
    !deepEquals(new PriorityMap(entries), new PriorityMap(entries).set("a", 1)),
  );
});
