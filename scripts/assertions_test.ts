// The checks that consumer/ makes of other assertion libraries, made of std's.
import * as std from "@std/assert";
import * as kit from "../mod.ts";
import { Tuple as Fantasy } from "../pair/fantasy.ts";
import { Tuple as Classic } from "../tuple/classic.ts";
import testAssertion from "./consumer/assertions.cjs";

const { assertEquals, assertThrows } = std;

// Unlike its stand-in, std reads a prototype's getters, and of a typed array only
// the items.
const isStandIn = import.meta.resolve("@std/assert").endsWith("/std_assert.ts");

testAssertion({
  name: "assertEquals()",
  assertEqual: assertEquals,
  ...(isStandIn ? {} : {
    alarms: ["capacity", "comparator", "old rows"],
    unshown: /SharedRowQueue/,
    itemsOnly: true,
  }),
  test: Deno.test,
}, { kit, Classic, Fantasy });

Deno.test("assertEquals() passes SortedMaps that share a comparator", () => {
  const compare = (a: number, b: number) => b - a;
  const make = () => new kit.SortedMap([[1, "a"], [2, "b"]], { compare });
  assertEquals(make(), make());
});

/** Collections with array keys, which differ by a number. */
const KEYED = {
  TupleMap: (n: number) => new kit.TupleMap([[[1, "a"], n]]),
  TupleSet: (n: number) => new kit.TupleSet([[n, "a"]]),
  PriorityMap: (n: number) => new kit.PriorityMap([[[1, "a"], n]]),
};

for (const [kind, make] of Object.entries(KEYED)) {
  Deno.test(`no key in the contents of a ${kind} is found by identity in an equal one's`, () => {
    const [a, b] = [make(1), make(1)].map((collection) =>
      Reflect.get(collection, "$contents") as Set<unknown>
    );
    assertEquals([...a!.keys()].map((key) => b!.has(key)), [false]);
    assertEquals<unknown>(make(1), make(1));
    assertThrows(() => assertEquals<unknown>(make(1), make(2)));
  });

  // The stand-in lacks it: an imitation would show nothing about std.
  Deno.test(
    `assertObjectMatch() gives one verdict for an equal and another ${kind}`,
    { ignore: isStandIn },
    () => {
      const match = Reflect.get(std, "assertObjectMatch") as (
        a: object,
        b: object,
      ) => void;
      assertThrows(() => match({ it: 1 }, { it: 2 }));
      match({ it: 1 }, { it: 1 });
      const passes = (n: number) =>
        !kit.attempt(() => match({ it: make(1) }, { it: make(n) }))[1];
      assertEquals(passes(2), passes(1));
    },
  );
}
