/**
 * The time between two renumberings of a table's entries. A table knows only its
 * current era, so past ones last only while an iterator still stands in them.
 */
export interface Era {
  /** The era after this one, once this one has ended. */
  next?: Era;
  /** The entries dropped at its end, ascending. Absent if all were. */
  dropped?: number[];
}

/** The number, in the next era, of the first entry kept from `entry` on. */
export function renumber(entry: number, { dropped }: Era): number {
  return dropped ? entry - dropped.filter((gone) => gone < entry).length : 0;
}
