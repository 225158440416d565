import { copyKey } from "../../internal/_copy_key.ts";
import { readKey, writeKey, type Writing } from "./_key_words.ts";

/** The room for words that a spare may have. The more there are, the less it is. */
const MOST_SPARE_WORDS = 4096;

/**
 * Keys to reuse, so that a look-up allocates nothing: the next, and more for calls
 * that nest. A key is taken from here while it is in use. So a getter or a callback
 * may use any table meanwhile, and a key that meets a throw is left to the collector.
 */
let spare: FlatKey | undefined;
const moreSpares: FlatKey[] = [];

/** Writes a key out. Call {@linkcode FlatKey.recycle} when done with the result. */
export function flatten(key: unknown): FlatKey {
  const flat = spare ?? moreSpares.pop() ?? new FlatKey();
  spare = undefined;
  flat.wordCount = 0;
  flat.reserved = 1;
  flat.hash = writeKey(flat, key);
  if (flat.hasTyped) flat.refs[flat.refCount] = key;
  return flat;
}

/** A key that is being looked up or stored, as words and refs. */
export class FlatKey implements Writing {
  readonly words: number[] = [0, 0, 0, 0];
  wordCount = 0;
  /** A key with a typed array must be handed back with one, so it follows its refs, whole. */
  readonly refs: unknown[] = [null, null, null, null];
  refCount = 0;
  hash = 0;
  reserved = 0;
  depth = 0;
  needsCare = false;
  hasTyped = false;

  // What a table noted when it last looked for it.
  /** Its entry, or -1. */
  address = -1;
  /** The cells of that entry. */
  run = 0;
  /** The slot that holds that entry, or else the one that would. */
  slot = 0;
  version = 0;

  /** How many places of `refs` are in use. */
  get heldCount(): number {
    return this.hasTyped ? this.refCount + 1 : this.refCount;
  }

  /** Copies whatever the caller could still change. */
  detach(): void {
    if (!this.needsCare) return;
    const { refs, heldCount } = this;
    for (let i = 0; i < heldCount; i++) refs[i] = copyKey(refs[i], false);
  }

  /** A copy of the key. One that is handed out must be `frozen`. */
  read(frozen: boolean): unknown {
    const { words, refs } = this;
    return this.hasTyped
      ? copyKey(refs[this.refCount], frozen)
      : readKey({ words, at: 0, refs, ref: 0, frozen });
  }

  /** Empties it, and offers it to the next look-up. */
  recycle(): void {
    if (this.heldCount > 0) this.#dropRefs();
    if (this.words.length * (moreSpares.length + 1) > MOST_SPARE_WORDS) return;
    if (spare === undefined) spare = this;
    else moreSpares.push(this);
  }

  #dropRefs(): void {
    const { refs, heldCount } = this;
    for (let i = 0; i < heldCount; i++) refs[i] = null;
    this.refCount = 0;
    this.needsCare = this.hasTyped = false;
  }
}
