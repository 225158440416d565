import type { FlatKey } from "./_flat_key.ts";

const EMPTY = 0;
const VACATED = -1;
/** Odd, to reach every slot, and longer than a row of 16 neighbouring keys. */
const STRIDE = 17;

/**
 * Finds the entries of a list by hash. A search goes from slot to slot in fixed
 * strides, and at least half of the slots are empty.
 *
 * A slot in use holds an entry's address plus 1. Its spare high bits hold those of
 * the entry's hash, so that a wrong entry is nearly always passed without being read.
 */
export class Slots {
  readonly #slots: Int32Array;
  /** The low bits of a slot, which hold the address. */
  readonly #addressMask: number = 0;
  /** How many more entries may be linked. */
  #room = 0;

  /** Makes empty slots for `size` entries and more, whose addresses end at `end`. */
  constructor(size: number, end: number) {
    let count = 128;
    // Growing fourfold saves a small table most of its rebuilding, for little memory.
    while (count < size * 3) count *= count < 32_768 ? 4 : 2;
    this.#slots = new Int32Array(count);
    this.#room = count / 2;
    // With three bits to spare, the slots are seldom full for want of addresses.
    this.#addressMask = 0x7fffffff >> Math.max(Math.clz32(end + count) - 4, 0);
  }

  /** Whether an entry at this address could be linked. */
  hasRoom(address: number): boolean {
    return this.#room > 0 && address < this.#addressMask;
  }

  /** Gives the address of a key's entry, or -1, and notes in the key its slot. */
  find(
    key: FlatKey,
    entries: { tryAt(at: number, key: FlatKey): boolean },
  ): number {
    const { hash } = key;
    const slots = this.#slots;
    const last = slots.length - 1;
    const addressMask = this.#addressMask;
    for (let slot = hash & last;; slot = slot + STRIDE & last) {
      key.slot = slot;
      const found = slots[slot]!;
      if (found === EMPTY) return -1;
      if (((found ^ hash) & ~addressMask) !== 0) continue;
      const address = (found & addressMask) - 1;
      if (entries.tryAt(address, key)) return address;
    }
  }

  /** Links an entry that is known to be new. */
  link(hash: number, address: number): void {
    const slots = this.#slots;
    const last = slots.length - 1;
    let slot = hash & last;
    while (slots[slot] !== EMPTY) slot = slot + STRIDE & last;
    this.fill(slot, hash, address);
  }

  /** Puts an entry in the empty slot at which {@linkcode find} gave up. */
  fill(slot: number, hash: number, address: number): void {
    this.#slots[slot] = hash & ~this.#addressMask | address + 1;
    this.#room--;
  }

  /** Frees a slot, but not so that probes would stop there. */
  vacate(slot: number): void {
    this.#slots[slot] = VACATED;
  }
}
