import {
  containerOf,
  entriesOf,
  type Entry,
  isOwn,
  ownKeys,
} from "../internal/_containers.ts";
import { entryWords } from "./_deep_hash.ts";
import { checkDepth } from "../internal/_limits.ts";
import { startDepth } from "../internal/_opt_in.ts";
import { equalsAt } from "./equals.ts";

/**
 * Like {@linkcode equals}, but also looks inside plain objects, Maps and Sets.
 *
 * The order of properties and entries does not matter, and keys are compared
 * deeply too. TupleMap, SortedMap and PriorityMap count as Maps, and TupleSet
 * and SortedSet as Sets. An instance of any other class equals only itself,
 * unless it opts in. A record counts as a plain object here.
 *
 * It takes linear time, except that members of a Set or Map that have `equals`
 * and no `hashCode` are tried pair by pair if their order differs.
 *
 * @example
 * ```ts
 * import { deepEquals } from "@tuplekit/std/compare";
 * import { assert } from "@std/assert";
 *
 * assert(deepEquals([{ tags: new Set([1, 2]) }], [{ tags: new Set([2, 1]) }]));
 * assert(!deepEquals({ a: undefined }, {}));
 * ```
 *
 * @param a One value.
 * @param b The other.
 * @returns Whether they have the same contents.
 * @throws {RangeError} If both nest deeper than 1,000 levels.
 */
export function deepEquals(a: unknown, b: unknown): boolean {
  return deepEqualsAt(a, b, startDepth);
}

function deepEqualsAt(a: unknown, b: unknown, depth: number): boolean {
  if (a === b) return true;
  const container = containerOf(a);
  if (container !== containerOf(b)) return false;
  if (container === undefined) return equalsAt(a, b, depth);
  checkDepth(depth, "compare");

  if (container === "array") {
    const x = a as ArrayLike<unknown>;
    const y = b as ArrayLike<unknown>;
    if (x.length !== y.length) return false;
    for (let i = 0; i < x.length; i++) {
      if (!deepEqualsAt(x[i], y[i], depth + 1)) return false;
    }
    return true;
  }
  if (container === "object") {
    const x = a as Record<PropertyKey, unknown>;
    const y = b as Record<PropertyKey, unknown>;
    const keys = ownKeys(x);
    return keys.length === ownKeys(y).length &&
      keys.every((key) =>
        isOwn(y, key) && deepEqualsAt(x[key], y[key], depth + 1)
      );
  }
  return sameEntries(
    entriesOf(a, container),
    entriesOf(b, container),
    depth + 1,
  );
}

/** Pairs entries off within buckets of one hash, which avoids trying all pairs. */
function sameEntries(left: Entry[], right: Entry[], depth: number): boolean {
  if (left.length !== right.length) return false;
  const [leftWords, rightWords] = entryWords(left, right);
  const buckets = new Map<number, Entry[]>();
  // Filled backwards and read from the end, so entries in order pair off at once.
  for (let i = right.length - 1; i >= 0; i--) {
    const bucket = buckets.get(rightWords![i]!);
    if (bucket) bucket.push(right[i]!);
    else buckets.set(rightWords![i]!, [right[i]!]);
  }
  for (let i = 0; i < left.length; i++) {
    const [key, value] = left[i]!;
    const bucket = buckets.get(leftWords![i]!) ?? [];
    let match = bucket.length - 1;
    for (; match >= 0; match--) {
      const other = bucket[match]!;
      if (
        deepEqualsAt(key, other[0], depth) &&
        deepEqualsAt(value, other[1], depth)
      ) break;
    }
    if (match < 0) return false;
    bucket.splice(match, 1);
  }
  return true;
}
