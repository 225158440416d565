// Changes to the slots of a HashTable, whose doc gives their layout.

/** Puts an entry in the first free slot from its home. */
export function link(slots: Int32Array, hash: number, entry: number): void {
  const mask = slots.length - 1;
  let i = hash & mask;
  while (slots[i] !== 0) i = i + 1 & mask;
  slots[i] = hash & ~mask | entry + 1;
}

/** Frees an entry's slot and moves later ones back, which needs no tombstone. */
export function unlink(
  slots: Int32Array,
  hashes: Int32Array,
  entry: number,
): void {
  const mask = slots.length - 1;
  let hole = hashes[entry]! & mask;
  while ((slots[hole]! & mask) !== entry + 1) hole = hole + 1 & mask;
  for (let i = hole + 1 & mask; slots[i] !== 0; i = i + 1 & mask) {
    const home = hashes[(slots[i]! & mask) - 1]!;
    if ((i - home & mask) >= (i - hole & mask)) {
      slots[hole] = slots[i]!;
      hole = i;
    }
  }
  slots[hole] = 0;
}
