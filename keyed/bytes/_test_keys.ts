// Shared by the tests of byte keys, some of which run in a browser.
import fc from "fast-check";
import { values } from "../../internal/_test_values.ts";
import { desc } from "../../compare/desc.ts";
import type { EncodablePart, KeyPart } from "./encode_key.ts";

/** A key with items of every kind, nested. */
export const keys = fc.array(values, { maxLength: 4 }) as fc.Arbitrary<
  KeyPart[]
>;

// Few letters, so that zeros and prefixes of one another are common.
const units = fc.array(fc.constantFrom(0, 0, 1, 0x41, 0xff), { maxLength: 3 });
const leaves = fc.oneof(
  values,
  units.map((codes) => String.fromCharCode(...codes)),
  units.map((codes) => Uint8Array.from(codes)),
  fc.array(fc.constant(null), { maxLength: 2 }),
) as fc.Arbitrary<KeyPart>;

/** Where the `desc`s of an item are. Items of one shape have an order. */
export type Shape = "leaf" | { desc: Shape } | Shape[];

/** The shape of a key with `desc` at any depth. */
export const shapes: fc.Arbitrary<Shape[]> = fc.letrec<
  { item: Shape; list: Shape[] }
>((tie) => ({
  item: fc.oneof(
    { maxDepth: 4 },
    fc.constant("leaf" as const),
    { weight: 3, arbitrary: tie("item").map((inner) => ({ desc: inner })) },
    tie("list"),
  ),
  list: fc.array(tie("item"), { minLength: 1, maxLength: 3 }),
})).list;

/** Keys of a shape, each with its `desc`s and without. Some end early. */
export function keysOf(
  shape: Shape[],
): fc.Arbitrary<{ key: EncodablePart[]; plain: KeyPart[] }> {
  return fc.tuple(fc.tuple(...shape.map(itemsOf)), fc.nat(9)).map((
    [items, length],
  ) => ({
    key: items.slice(0, length).map(({ key }) => key),
    plain: items.slice(0, length).map(({ plain }) => plain),
  }));
}

function itemsOf(
  shape: Shape,
): fc.Arbitrary<{ key: EncodablePart; plain: KeyPart }> {
  if (shape === "leaf") return leaves.map((key) => ({ key, plain: key }));
  if (Array.isArray(shape)) return keysOf(shape);
  return itemsOf(shape.desc).map(({ key, plain }) => ({
    key: desc(key),
    plain,
  }));
}

/** Short texts that start one another, of the characters at the edges of UTF-8 and UTF-16. */
export const texts: fc.Arbitrary<string> = fc.string({
  unit: fc.constantFrom(..."\0\0ab\xff\ud7ff\ue000\uffff😀😁\u{10ffff}"),
  maxLength: 3,
});

/** Keys whose second part is mostly text, in `wrap`. Some end early. */
export function textKeys(
  wrap: (part: KeyPart) => EncodablePart,
): fc.Arbitrary<EncodablePart[]> {
  const second = fc.oneof({ weight: 5, arbitrary: texts }, leaves).map(wrap);
  return fc.tuple(fc.constantFrom(null, "a", "a\0"), second, leaves, fc.nat(6))
    .map(([a, b, c, length]) => [a, b, c].slice(0, length));
}

export function toHex(bytes: Uint8Array): string {
  return bytes.toHex();
}

export function fromHex(hex: string): Uint8Array {
  return Uint8Array.fromHex(hex.replaceAll(" ", ""));
}
