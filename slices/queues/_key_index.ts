// All that PriorityMap knows of hashing.
import { copyKey } from "../../internal/_copy_key.ts";
import { TupleMap } from "../../keyed/hash/tuple_map.ts";

/** The place of a key that is not in the heap. */
export const NOWHERE = 0;

/** A key, and its place in the heap. */
export class Handle {
  place = NOWHERE;
  /** A frozen copy of the caller's key. */
  readonly key: unknown;
  /** Whether the key is small, cannot change and keeps no object alive. */
  readonly isLight: boolean;

  constructor(key: unknown) {
    this.key = key;
    this.isLight = isLight(key);
  }

  /** The key, in a form that a caller cannot harm. */
  keyToHandOut(): unknown {
    return this.isLight ? this.key : copyKey(this.key, true);
  }
}

/**
 * Finds the handle of a key.
 *
 * Deleting a key from the table would mean hashing it again. So a light key that
 * leaves the heap stays here, with the place NOWHERE, ready for its return. Once
 * such keys far outnumber the others, the table is made anew without them.
 */
export class KeyIndex {
  #handles = new TupleMap<unknown, Handle>();

  find(key: unknown): Handle | undefined {
    return this.#handles.get(key);
  }

  findOrAdd(key: unknown): Handle {
    return this.#handles.getOrInsertComputed(key, newHandle);
  }

  /** Notes that a key is not in the heap, which holds `heapSize` others. */
  release(handle: Handle, heapSize: number): void {
    handle.place = NOWHERE;
    if (!handle.isLight) this.#handles.delete(handle.key);
    if (this.#handles.size > 4 * heapSize + 128) this.#sweep();
  }

  #sweep(): void {
    const kept = new TupleMap<unknown, Handle>();
    for (const handle of this.#handles.values()) {
      if (handle.place !== NOWHERE) kept.set(handle.key, handle);
    }
    this.#handles = kept;
  }
}

function newHandle(key: unknown): Handle {
  return new Handle(key);
}

function isLight(key: unknown): boolean {
  if (typeof key === "number" || typeof key === "boolean") return true;
  if (typeof key === "string") return key.length <= 64;
  if (!Array.isArray(key)) return key === null || key === undefined;
  if (key.length > 8) return false;
  for (let i = 0; i < key.length; i++) if (!isLight(key[i])) return false;
  return true;
}
