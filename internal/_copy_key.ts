import { hasRecordMark } from "./_brand.ts";
import { copyTyped } from "./_copy_typed.ts";
import { ARRAY, DATE, kindOf, OTHER } from "./_kind.ts";
import { checkDepth } from "./_limits.ts";
import { type Fields, makeRecord } from "./_record.ts";
import { partsOf } from "./_key_parts.ts";

/**
 * A key that shares no array, typed array or Date with the original, not even
 * inside a record or a wrapper. As in a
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
  if (kind === DATE) return new Date((key as unknown as Date).getTime()) as K;
  if (kind === ARRAY) checkDepth(depth, "copy");
  if (kind !== OTHER) return copyTyped(key as unknown as Uint8Array) as K;

  const parts = partsOf(key);
  if (parts) checkDepth(depth, "copy");
  if (!parts?.some(needsCopy)) return key;
  if (hasRecordMark(key)) {
    return makeRecord(key as Fields, depth, copyField) as K;
  }
  const Wrapper = key.constructor as new (value: unknown) => K;
  return new Wrapper(copyKey(parts[0], frozen, depth + 1));
}

function needsCopy(part: unknown): boolean {
  return typeof part === "object" ? part !== null : Object.is(part, -0);
}

function copyField(field: unknown, depth: number): unknown {
  return copyKey(field, true, depth);
}
