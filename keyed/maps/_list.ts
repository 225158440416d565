import { wrongKind } from "../../internal/_check.ts";
import { checkSize, toArray } from "../../internal/_to_array.ts";
import { copyKey } from "../../internal/_copy_key.ts";
import { kindOfMap } from "./_map_like.ts";

/** Copies a list of keys to look up in `map`. */
export function keysFor<T>(
  map: object,
  keys: Iterable<T>,
  action: string,
): T[] {
  return listOf(keys, action, "the keys", kindOfMap(map) !== "Map");
}

/**
 * Copies a list of keys or values. A string is refused: it is one key passed by
 * mistake, and would be read as a key for each character.
 *
 * @param byValue Whether a copy of an item serves as well as the item. Then an
 * iterator may fill and yield one array each time.
 */
export function listOf<T>(
  items: Iterable<T>,
  action: string,
  what: string,
  byValue: boolean,
): T[] {
  if (typeof items === "string") {
    throw wrongKind(action, what, "in an array or another collection", items);
  }
  checkSize(items, action, what);
  const isCollection = "length" in items || "size" in items;
  return toArray(byValue && !isCollection ? copies(items) : items, action);
}

function* copies<T>(items: Iterable<T>): Generator<T> {
  for (const item of items) yield copyKey(item, true);
}
