import { containerOf, entriesOf, type Entry } from "./_containers.ts";
import { kindOf, OTHER } from "./_kind.ts";
import { checkDepth } from "./_limits.ts";
import { mix, SEED } from "./_mix.ts";
import { has } from "./_opt_in.ts";
import { isTemporal } from "./_temporal.ts";
import { wordOf } from "./hash.ts";

/** A word that values share if `deepEquals` holds, inside `depth` containers. */
export function deepWord(
  value: unknown,
  depth: number,
  action: string,
): number {
  const container = containerOf(value);
  if (container === undefined) {
    return lacksHash(value) ? 0 : wordOf(value, depth);
  }
  checkDepth(depth, action);
  let h = SEED;
  if (container === "array") {
    for (const item of value as Iterable<unknown>) {
      h = mix(h + 1, deepWord(item, depth + 1, action));
    }
  } else {
    for (const entry of entriesOf(value, container)) {
      h = h + entryWord(entry, depth + 1, action) | 0;
    }
  }
  return h;
}

/** The same for one entry of an object, map or set. */
export function entryWord(
  [key, value]: Entry,
  depth: number,
  action: string,
): number {
  return mix(
    mix(SEED, deepWord(key, depth, action)),
    deepWord(value, depth, action),
  );
}

/** Fantasy Land types, such as Maybe, have `equals` and no `hashCode`. That is no fault here. */
function lacksHash(value: unknown): boolean {
  return kindOf(value) === OTHER &&
    (has(value, "equals") || has(value, "compareTo")) &&
    !has(value, "hashCode") && !isTemporal(value as object);
}
