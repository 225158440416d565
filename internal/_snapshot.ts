// A `keyOf` may fill and return one array each time, so a key that is kept while
// the next is made has to be copied.
import { ARRAY, BYTES, DATE, kindOf } from "./_kind.ts";
import { MAX_DEPTH } from "./_limits.ts";
import { isWrapper } from "./_wrappers.ts";

/**
 * A key with the same order, that shares no array, bytes or Date with this one.
 * Cycles and too many levels are left for `compare` to refuse, if it gets there.
 */
export function snapshot(
  key: unknown,
  depth = 0,
  copies?: Map<unknown, unknown[]>,
): unknown {
  if (typeof key !== "object" || depth === MAX_DEPTH) return key;
  const kind = kindOf(key);
  if (kind === BYTES) return new Uint8Array(key as Uint8Array);
  if (kind === DATE) return new Date((key as Date).getTime());
  if (kind !== ARRAY) {
    if (!isWrapper(key) || typeof key.value !== "object" || !key.value) {
      return key;
    }
    const Wrapper = key.constructor as new (value: unknown) => unknown;
    return new Wrapper(snapshot(key.value, depth + 1, copies));
  }
  if (copies?.has(key)) return copies.get(key);
  const items = key as ArrayLike<unknown>;
  const copy = new Array(items.length);
  copies?.set(key, copy);
  // Only in a large key is it worth noting what has been copied.
  const isLarge = depth >= 2 || copy.length > 16;
  for (let i = 0; i < copy.length; i++) {
    const item = items[i];
    if (typeof item !== "object") copy[i] = item;
    else {
      if (isLarge) copies ??= new Map();
      copy[i] = snapshot(item, depth + 1, copies);
    }
  }
  return copy;
}
