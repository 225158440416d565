import { checkIterable, wrongKind } from "./_check.ts";

/** Fills a new map from a constructor's argument, by the rules of `new Map()`. */
export function addEntries<K, V>(
  map: { set(key: K, value: V): unknown },
  entries: Iterable<readonly [K, V]> | null | undefined,
): void {
  checkIterable(entries ??= [], "make a map", "the entries");
  let index = 0;
  for (const entry of entries) {
    if (typeof entry !== "object" || !(0 in Object(entry))) {
      throw wrongKind(
        "make a map",
        `entry ${index}`,
        "a [key, value] pair",
        entry,
      );
    }
    map.set(entry[0], entry[1]);
    index++;
  }
}
