import { wrongKind } from "../../internal/_check.ts";

/** Refuses anything that cannot be read as a map, or changed if `writable`. */
export function checkMap(
  value: unknown,
  action: string,
  what = "the map",
  writable = false,
): void {
  const map = value as Partial<Map<unknown, unknown>> | null | undefined;
  if (
    typeof map?.size !== "number" ||
    [map.get, map.has, map.values, map[Symbol.iterator]]
      .concat(writable ? [map.set, map.delete] as never[] : [])
      .some((method) => typeof method !== "function")
  ) {
    throw wrongKind(action, what, "a Map, a TupleMap or a SortedMap", value);
  }
}
