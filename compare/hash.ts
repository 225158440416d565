import { brandOf, hasRecordMark } from "../internal/_brand.ts";
import { describe } from "../internal/_describe.ts";
import {
  ARRAY,
  BIGINT,
  BYTES,
  DATE,
  kindOf,
  OTHER,
} from "../internal/_kind.ts";
import { checkDepth } from "../internal/_limits.ts";
import {
  bigintWord,
  mix,
  numberWord,
  SEED,
  stringWord,
} from "../internal/_mix.ts";
import { ask, has, startDepth } from "../internal/_opt_in.ts";
import type { Fields } from "../internal/_record.ts";
import { isTemporal, temporalHashKey } from "./_temporal.ts";

/**
 * A hash that {@linkcode equals | equal} values share.
 *
 * It is seeded anew in each process and thread, so never store or send it;
 * `fingerprint` is the stable one. A plain object counts by identity; see `record`.
 *
 * @example
 * ```ts
 * import { hash } from "@tuplekit/std/compare";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(hash([0, "a"]), hash([-0, "a"]));
 * ```
 *
 * @param value Any value.
 * @returns An unsigned 32-bit integer.
 * @throws {TypeError} If an object goes by value but has no `hashCode` method.
 * @throws {RangeError} If the value nests deeper than 1,000 levels.
 */
export function hash(value: unknown): number {
  return mix(SEED, wordOf(value, startDepth)) >>> 0;
}

/** The unmixed 32 bits that stand for a value inside `depth` containers. */
export function wordOf(value: unknown, depth: number): number {
  if (typeof value === "number") return numberWord(value);
  if (typeof value === "string") return stringWord(value);
  const kind = kindOf(value);
  // Each kind starts from its own state, or `[[], 1]` would meet `[[1]]`.
  let h = mix(SEED, kind);
  if (kind === ARRAY || kind === BYTES) {
    if (kind === ARRAY) checkDepth(depth, "hash");
    const items = value as ArrayLike<unknown>;
    for (let i = 0; i < items.length; i++) {
      h = mix(h, wordOf(items[i], depth + 1));
    }
    return mix(h, items.length);
  }
  if (kind === BIGINT) return mix(h, bigintWord(value as bigint));
  if (kind === DATE) return mix(h, numberWord((value as Date).getTime()));
  return mix(
    h,
    kind === OTHER ? objectWord(value as object, depth) : value ? 1 : 0,
  );
}

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let lastIdentity = 0;

function objectWord(object: object, depth: number): number {
  if (hasRecordMark(object)) return recordWord(object as Fields, depth);
  if (isTemporal(object)) return wordOf(temporalHashKey(object), 0);
  if (has(object, "equals") || has(object, "compareTo")) {
    if (!has(object, "hashCode")) {
      const method = has(object, "equals") ? "equals" : "compareTo";
      throw new TypeError(
        `Cannot hash ${
          describe(object)
        }: it has ${method}() but no hashCode(). Key by a primitive that stands for it, such as its valueOf() or its text, or add a hashCode() method`,
      );
    }
    const ours = brandOf(object) && hash;
    return wordOf(ask(object, "hashCode", ours, depth), depth + 1);
  }
  let identity = identities.get(object);
  if (!identity) {
    try {
      identities.set(object, identity = ++lastIdentity);
    } catch {
      return strongWord(object);
    }
  }
  return identity;
}

/** A sum, so that the order of the fields does not count. */
function recordWord(record: Fields, depth: number): number {
  checkDepth(depth, "hash");
  let sum = 0;
  for (const name in record) {
    if (!Object.prototype.hasOwnProperty.call(record, name)) continue;
    const value = wordOf(record[name], depth + 1);
    sum = sum + mix(stringWord(name), value) | 0;
  }
  return sum;
}

/**
 * For what cannot be a weak key: a registered symbol, any symbol in an older
 * engine, or a composite. Only what cannot change may count.
 */
function strongWord(value: object | symbol): number {
  if (typeof value === "symbol") return stringWord(String(value));
  let h = SEED;
  for (const field of Object.isFrozen(value) ? Object.values(value) : []) {
    if (typeof field !== "object") h = mix(h, wordOf(field, 0));
  }
  return h;
}
