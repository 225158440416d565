import { hasRecordMark } from "../internal/_brand.ts";
import { copyTyped } from "../internal/_copy_typed.ts";
import { ARRAY, DATE, kindOf, OTHER } from "../internal/_kind.ts";
import { checkDepth } from "../internal/_limits.ts";
import { type Fields, makeRecord } from "../internal/_record.ts";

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
  if (kind === DATE) return new Date((key as unknown as Date).getTime()) as K;
  if (kind === OTHER) {
    return hasRecordMark(key) ? copyRecord(key as Fields, depth) as K : key;
  }
  if (kind === ARRAY) checkDepth(depth, "copy");
  return copyTyped(key as unknown as Uint8Array) as K;
}

/** A record is frozen, but the Dates and bytes in it cannot be. */
function copyRecord(record: Fields, depth: number): Fields {
  checkDepth(depth, "copy");
  for (const name in record) {
    if (typeof record[name] === "object" || Object.is(record[name], -0)) {
      return makeRecord(record, depth, copyField);
    }
  }
  return record;
}

function copyField(value: unknown, depth: number): unknown {
  return copyKey(value, true, depth);
}
