import { DATE, kindOf, OTHER, tagOf } from "../internal/_kind.ts";
import { checkDepth } from "../internal/_limits.ts";

/**
 * A key that shares no array, typed array or Date with the original. As in a
 * native Map, `-0` becomes `0`.
 *
 * Collections store keys unfrozen, since V8 reads frozen arrays slowly, and hand
 * out `frozen` copies, so that no caller can reach a stored one.
 */
export function copyKey<K>(key: K, frozen: boolean, depth = 0): K {
  if (typeof key !== "object" || key === null) return key === 0 ? 0 as K : key;
  if (Array.isArray(key)) {
    checkDepth(depth, "copy");
    const copy = new Array(key.length);
    for (let i = 0; i < copy.length; i++) {
      copy[i] = copyKey(key[i], frozen, depth + 1);
    }
    return (frozen ? Object.freeze(copy) : copy) as K;
  }
  const kind = kindOf(key);
  if (kind === OTHER) return key;
  if (kind === DATE) return new Date((key as unknown as Date).getTime()) as K;
  // A subclass's `slice` may share memory, as Buffer's does, or misuse its constructor.
  const tag = tagOf(key) as "Uint8Array";
  const typed = key as unknown as Uint8Array;
  return typed.constructor.name === tag
    ? typed.slice() as K
    : Object.setPrototypeOf(
      new globalThis[tag](typed),
      Object.getPrototypeOf(key),
    );
}
