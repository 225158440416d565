import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { collectTargets } from "../../internal/_test_gc.ts";
import {
  check,
  cyclic,
  Money,
  Mute,
  nested,
  twin,
  values,
} from "../../internal/_test_values.ts";
import { equals } from "../../compare/equals.ts";
import { record } from "../../tuple/record.ts";
import { intern } from "./intern.ts";

Deno.test("intern() gives the same tuple exactly for equal items", () => {
  check(
    fc.property(values, values, (a, b) => {
      assert(equals(intern(a, b), [a, b]));
      assert(intern(a, b) === intern(twin(a), twin(b)));
      assertEquals(intern(a) === intern(b), equals(a, b));
    }),
    1000,
  );
});

Deno.test("intern() finds a short tuple where the general path put it", () => {
  const item = fc.constantFrom(0, -0, 1, 1.5, NaN, "", "a", "1", undefined);
  check(
    fc.property(fc.array(item, { maxLength: 4 }), (items) => {
      const [general] = intern(items);
      assert(intern(...items) === general && equals(general, items));
    }),
    1000,
  );
});

Deno.test("intern() freezes and interns at every level, and leaves its input alone", () => {
  const inner = [2, -0];
  const result = intern(1, inner, Int8Array.of(2, 0));
  expectTypeOf(result).toEqualTypeOf<
    readonly [number, readonly number[], readonly number[]]
  >();
  assert(Object.isFrozen(result) && !Object.isFrozen(inner));
  assert(result[1] === intern(2, 0) && result[1] === result[2]);
  assertStrictEquals(result[1][1], 0);
  assert(intern() === intern() && intern(new Array(1)) === intern([undefined]));
});

Deno.test("intern() copies Dates and bytes", () => {
  const date = new Date(5), bytes = Uint8Array.of(1);
  const result = intern(date, bytes);
  date.setTime(6);
  bytes[0] = 2;
  assert(result === intern(new Date(5), Uint8Array.of(1)));
});

Deno.test("intern() tells objects by identity, unless they opt in", () => {
  const object = {};
  assert(intern(object) === intern(object) && intern(object) !== intern({}));
  assert(intern(Symbol.for("a")) === intern(Symbol.for("a")));
  assert(intern(new Money(1)) === intern(new Money(1)));
  assert(intern(new Money(1)) !== intern(new Money(3)));
  assert(intern([new Money(1)]) !== intern([new Money(3)]));
  assertThrows(() => intern({ equals: () => true }), TypeError, "hashCode");
});

Deno.test("intern() stays canonical when an item's equals() interns", () => {
  let inner: unknown;
  class Meddler extends Money {
    static armed = false;
    override equals(other: Money): boolean {
      if (Meddler.armed) {
        Meddler.armed = false;
        inner = intern("meddle", new Meddler(3));
      }
      return super.equals(other);
    }
  }
  intern("meddle", new Meddler(1));
  Meddler.armed = true;
  assert(intern("meddle", new Meddler(3)) === inner);
});

Deno.test("intern() takes 1,000 levels and 500,000 items, but no more levels", () => {
  const deepest = intern(nested(999));
  assertThrows(() => intern(nested(1000)), RangeError, "Cannot intern");
  assertThrows(() => intern(deepest), RangeError, "Cannot intern");
  assertThrows(() => intern(cyclic()), RangeError, "contains itself");
  assertThrows(() => intern(new Array(2 ** 31)), RangeError, "100 million");
  const long = new Array(500_000).fill(1);
  assert(intern(long) === intern(long.slice()));
});

Deno.test("intern() does not walk an interned item again", () => {
  // As a tree this has 2 ** 200 leaves.
  const build = () => {
    let tree: unknown = "leaf";
    for (let i = 0; i < 200; i++) tree = intern(tree, tree);
    return tree;
  };
  assert(build() === build());
});

Deno.test("intern() lets go of an object that points at its own tuple", async () => {
  const refs = (() => {
    const owner: { key?: unknown } = {};
    owner.key = intern(1, [owner]);
    intern(1, [owner]);
    return [new WeakRef(owner), new WeakRef(owner.key as object)];
  })();
  await collectTargets(refs);
  assertEquals(refs.map((ref) => ref.deref()), [undefined, undefined]);
});

Deno.test("intern() keeps a tuple that is held, and its WeakMap entry", async () => {
  const held = intern("held", [1]);
  const notes = new WeakMap<object, number>();
  const dropped = new WeakRef(intern("dropped", [1]));
  (() => notes.set(held, 1).set(dropped.deref()!, 2))();
  await collectTargets([dropped]);
  assertEquals(notes.get(intern("held", [1])), 1);
  assertEquals(notes.get(intern("dropped", [1])), undefined);
  assert(held === intern("held", [1]));
});

Deno.test("intern() gives back the memory of a million dropped pairs", async () => {
  // Its own process, since other test files share this one's figures.
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", import.meta.resolve("./_test_intern_memory.ts")],
    stderr: "inherit",
  }).output();
  const { peak, left, same } = JSON.parse(new TextDecoder().decode(stdout));
  assert(peak > 50e6 && left < 2e6, `${left} of ${peak} bytes are left`);
  assert(same);
});

Deno.test("intern() reads an inner array by index", () => {
  assertStrictEquals(intern(Mute.of(1, 2))[0], intern(1, 2));
});

Deno.test("intern() takes records by value, and copies their Dates", () => {
  const made = record({ id: 1, when: new Date(5) });
  const first = intern(made);
  made.when.setTime(9);
  assert(first === intern(record({ when: new Date(5), id: 1 })));
  assert(first !== intern(made));
});
