// A table keeps the long strings of its keys in a native Map. Looking one up there
// reuses the hash that the engine caches in the string, where hashing it here
// would read every character on every call.

/** The long strings of one table. */
export type StringPool = Map<string, Pooled>;

/** Stands for a long string in a table, where it is compared by identity. */
export class Pooled {
  declare readonly text: string;
  /** What is hashed in the string's place. */
  word: number = Math.random() * 1e9 | 0;
  uses = 0;

  constructor(text: string) {
    this.text = text;
  }
}

/** Short strings hash faster in place, and V8 hashes huge ones by length alone. */
export function isLong(part: unknown): part is string & { long: true } {
  return typeof part === "string" && part.length > 12 && part.length < 16_000;
}

/** The cell that a part would be in, if it is stored. */
export function cellOf(pool: StringPool | undefined, part: unknown): unknown {
  return pool && isLong(part) ? pool.get(part) ?? part : part;
}

/** The cell for a part that is being stored. A long string gains a use. */
export function retain(pool: StringPool, part: unknown): unknown {
  if (!isLong(part)) return part;
  let pooled = pool.get(part);
  if (!pooled) pool.set(part, pooled = new Pooled(part));
  pooled.uses++;
  return pooled;
}

/** Undoes {@linkcode retain}, and lets go of a string after its last use. */
export function release(pool: StringPool | undefined, cell: unknown): void {
  if (cell instanceof Pooled && --cell.uses === 0) pool!.delete(cell.text);
}

/** The part that a cell holds or stands for. */
export function partOf(cell: unknown): unknown {
  return cell instanceof Pooled ? cell.text : cell;
}
