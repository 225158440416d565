import {
  type EncodablePart,
  encodeKey,
  keyFromText,
  keyRange,
  max,
} from "@tuplekit/std";

type Bytes = Uint8Array<ArrayBuffer>;

/** The keys from `start` up to, but not including, `end`. */
export type Bounds = readonly [start: Bytes, end: Bytes];

/** A key as a store gives it back. */
export type Stored = Uint8Array | ArrayBuffer;

/** An ordered set of byte keys, which is all that an index needs of a database. */
export interface Store {
  name: string;
  add(keys: Bytes[]): Promise<void>;
  /** The first `limit` keys within the bounds, or all. */
  scan(bounds: Bounds, limit?: number): Promise<Stored[]>;
  /** Removes what was added, and disconnects. */
  close(): Promise<void>;
}

/** The bounds of the keys that SortedMap's `between` gives. */
export function between(
  low: readonly EncodablePart[],
  high: readonly EncodablePart[],
): Bounds {
  return [encodeKey(low), keyRange(high)[1]];
}

/** What is left of the bounds after a cursor. No cursor can widen them. */
export function after(cursor: string, [start, end]: Bounds): Bounds {
  // No key lies between a key and that key with a `null` added.
  const next = encodeKey([...keyFromText(cursor), null]);
  return [max([start, next])!, end];
}

/** The text that `keyToText` gives for a stored key. */
export function cursorOf(key: Stored): string {
  return new Uint8Array(key).toHex();
}
