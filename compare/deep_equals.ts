import { checkNoCallback } from "../internal/_check.ts";
import {
  containerOf,
  entriesOf,
  type Entry,
  isOwn,
  ownKeys,
} from "../internal/_containers.ts";
import { DeepHasher } from "./_deep_hash.ts";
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
  checkNoCallback(
    arguments[2],
    "compare",
    "deepEquals(a, b), and give a class its own rule in an equals() method",
  );
  return deepEqualsAt(a, b, startDepth, {});
}

/** What the steps of one call share. Most calls never need the hasher. */
interface Shared {
  hasher?: DeepHasher;
}

/** Entries of one container, and those of the other that they may equal. */
type Group = [left: Entry[], right: Entry[]];

/** The side of a group that has no entries. */
const NONE: Entry[] = [];

function deepEqualsAt(
  a: unknown,
  b: unknown,
  depth: number,
  shared: Shared,
): boolean {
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
      if (!deepEqualsAt(x[i], y[i], depth + 1, shared)) return false;
    }
    return true;
  }
  if (container === "object") {
    const x = a as Record<PropertyKey, unknown>;
    const y = b as Record<PropertyKey, unknown>;
    const keys = ownKeys(x);
    return keys.length === ownKeys(y).length &&
      keys.every((key) =>
        isOwn(y, key) && deepEqualsAt(x[key], y[key], depth + 1, shared)
      );
  }
  const left = entriesOf(a, container);
  const right = entriesOf(b, container);
  if (left.length !== right.length) return false;
  const rest = holdsNoKeyOf(b, left)
    ? [left, right] as Group
    : withoutTwins([left, right], depth + 1, shared);
  return rest !== undefined && pairsOff(rest, depth + 1, shared);
}

/** Whether a native Map or Set can vouch that it has the very key of no entry. */
function holdsNoKeyOf(collection: unknown, entries: Entry[]): boolean {
  const prototype = Object.getPrototypeOf(collection);
  return (prototype === Map.prototype || prototype === Set.prototype) &&
    !entries.some(([key]) => (collection as Set<unknown>).has(key));
}

/** Drops the equal entries that have the very same key. Nothing, if that shows a difference. */
function withoutTwins(
  [left, right]: Group,
  depth: number,
  shared: Shared,
): Group | undefined {
  const unpaired = new Map<unknown, Entry>();
  for (const entry of right) unpaired.set(entry[0], entry);
  const rest: Entry[] = [];
  for (const entry of left) {
    const [key, value] = entry;
    const twin = unpaired.get(key);
    if (twin && deepEqualsAt(value, twin[1], depth, shared)) {
      unpaired.delete(key);
    } // Only an object can equal another key.
    else if (typeof key !== "object" || key === null) return undefined;
    else rest.push(entry);
  }
  return [rest, [...unpaired.values()]];
}

/** Whether entries that have no equal twin pair off one to one. */
function pairsOff(all: Group, depth: number, shared: Shared): boolean {
  for (const [ours, theirs] of groupsOf(all, depth, shared)) {
    if (ours.length !== theirs.length) return false;
    // Reversed and read from the end, so entries in order pair off at once.
    if (theirs.length > 1) theirs.reverse();
    for (const [key, value] of ours) {
      let match = theirs.length - 1;
      for (; match >= 0; match--) {
        const other = theirs[match]!;
        // The very same key has been tried already.
        if (
          key !== other[0] && deepEqualsAt(key, other[0], depth, shared) &&
          deepEqualsAt(value, other[1], depth, shared)
        ) break;
      }
      if (match < 0) return false;
      if (match === theirs.length - 1) theirs.pop();
      else theirs.splice(match, 1);
    }
  }
  return true;
}

/**
 * Splits entries into groups that keep equal ones together. Their first level mostly
 * tells them apart, and what lies below, which both may share, is then not read.
 */
function groupsOf(all: Group, depth: number, shared: Shared): Group[] {
  if (all[0].length <= 1) return [all];
  const hasher = shared.hasher ??= new DeepHasher();
  const groups: Group[] = [];
  for (const group of split(all, (entry) => hasher.rough(entry, 1))!) {
    if (group[0].length <= 1) groups.push(group);
    else {
      const finer = split(group, (entry) => hasher.exact(entry, depth)) ??
        split(group, (entry) => hasher.rough(entry))!;
      for (const part of finer) groups.push(part);
    }
  }
  return groups;
}

/** One group for each word, unless some entry has none. */
function split(
  group: Group,
  wordOf: (entry: Entry) => number | undefined,
): Group[] | undefined {
  const groups = new Map<number, Group>();
  for (const side of [0, 1] as const) {
    for (const entry of group[side]) {
      const word = wordOf(entry);
      if (word === undefined) return undefined;
      // A Map is quicker with what is known to be an integer.
      let found = groups.get(word | 0);
      if (!found) groups.set(word, found = [NONE, NONE]);
      // An array made with its first entry is far smaller than one pushed to.
      if (found[side] === NONE) found[side] = [entry];
      else found[side].push(entry);
    }
  }
  return [...groups.values()];
}
