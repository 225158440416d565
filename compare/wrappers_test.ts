import nodeAssert from "node:assert";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import { secondCopy } from "../internal/_test_second_copy.ts";
import * as ours from "./mod.ts";
import type {
  Collated,
  Comparable,
  Descending,
  Equalable,
  Hashable,
  NullsFirst,
  NullsLast,
  Ordered,
} from "./mod.ts";

const { collated, compare, desc, equals, hash, nullsFirst, nullsLast } = ours;
const english = new Intl.Collator("en");

const [theirs] = await secondCopy<[typeof ours]>("compare/mod.ts");

const wrappersOf = (kit: typeof ours, text: string) => [
  kit.desc(text),
  kit.nullsFirst(text),
  kit.nullsLast(text),
  kit.collated(text, english),
];

Deno.test("wrappers of another copy of the package work as our own do", () => {
  wrappersOf(ours, "a").forEach((a, i) => {
    const same = wrappersOf(theirs, "a")[i]!;
    assert(a.constructor !== same.constructor);
    assert(equals(a, same) && equals(same, a));
    if (i < 3) assertEquals(hash(a), hash(same));
    const later = wrappersOf(theirs, "b")[i];
    assertEquals(compare(a, later), i === 0 ? 1 : -1);
    assertEquals(compare(later, a), i === 0 ? -1 : 1);
    assertThrows(
      () => compare(a, wrappersOf(theirs, "a").at(i - 1)),
      TypeError,
    );
  });
  assert(equals(nullsLast(theirs.desc(null)), nullsLast(NaN)));
});

Deno.test("wrappers of different kinds or values differ under node:assert", () => {
  const all = () => [...wrappersOf(ours, "a"), ...wrappersOf(ours, "b")];
  all().forEach((a, i) =>
    all().forEach((b, j) => {
      nodeAssert[i === j ? "deepEqual" : "notDeepEqual"](a, b);
      if (i === j) nodeAssert.deepStrictEqual(a, b);
      else nodeAssert.notDeepStrictEqual(a, b);
    })
  );
});

Deno.test("Descending<T> takes what desc() gives, and no other wrapper", () => {
  type Spelled<T> = Comparable & Hashable & { readonly value: T };
  expectTypeOf(desc(1)).toEqualTypeOf<Descending<number>>();
  expectTypeOf<Descending<number>>().toExtend<Spelled<number>>();
  expectTypeOf<Spelled<number>>().toExtend<Descending<number>>();
  expectTypeOf(desc(1)).not.toExtend<Descending<string>>();
  expectTypeOf(nullsLast(1)).not.toExtend<Descending<number>>();
  expectTypeOf(nullsFirst(1)).not.toExtend<Descending<number>>();
  expectTypeOf(collated("a", english)).not.toExtend<Descending<string>>();
});

Deno.test("collated() has a value that may be missing only if its text may", () => {
  type Text = Comparable & Equalable & { readonly value: string };
  expectTypeOf<ReturnType<typeof collated>>().toEqualTypeOf<Text>();
  expectTypeOf(collated("a", english).value).toEqualTypeOf<string>();
  expectTypeOf(collated("a" as string | null, english).value)
    .toEqualTypeOf<string | null>();
  const generic = <T extends string>(text: T): Text => collated(text, english);
  assertEquals(generic("a").value, "a");
});

Deno.test("a wrapper prints as the call that made it, so different parts give different text", () => {
  const cases: [unknown, string][] = [
    [desc(5), "desc(5)"],
    [desc(5n), "desc(5n)"],
    [desc("5"), 'desc("5")'],
    [desc([5]), "desc((5,))"],
    [desc(["a,b", "c"]), 'desc(("a,b", "c"))'],
    [desc(desc(5)), "desc(desc(5))"],
    [desc(Uint8Array.of(5)), "desc(Uint8Array(5))"],
    [desc(new Date(5)), "desc(Date(1970-01-01T00:00:00.005Z))"],
    [nullsFirst(null), "nullsFirst(null)"],
    [collated(undefined, english), "collated(undefined)"],
    [
      nullsLast(theirs.desc(collated("a", english))),
      'nullsLast(desc(collated("a")))',
    ],
  ];
  for (const [wrapper, text] of cases) {
    assertEquals([`${wrapper}`, wrapper + "", [wrapper].join()], [
      text,
      text,
      text,
    ]);
  }
  assertEquals(JSON.stringify(desc(5)), '{"value":5}');
});

Deno.test("each wrapper has a type name, which takes no other wrapper", () => {
  expectTypeOf(collated("a", english)).toEqualTypeOf<Collated>();
  expectTypeOf(collated("a" as string | null, english)).toEqualTypeOf<
    Collated<string | null>
  >();
  expectTypeOf(nullsFirst(1)).toEqualTypeOf<NullsFirst<number>>();
  expectTypeOf(nullsLast(desc(1))).toEqualTypeOf<
    NullsLast<Descending<number>>
  >();
  expectTypeOf(desc("a")).not.toExtend<Collated>();
  expectTypeOf(nullsLast("a")).not.toExtend<Collated>();
  expectTypeOf(nullsFirst(1)).not.toExtend<NullsLast<number>>();
  expectTypeOf(desc(1)).not.toExtend<NullsFirst<number>>();
  expectTypeOf<Collated | NullsFirst<1> | NullsLast<1>>().toExtend<Ordered>();
});
