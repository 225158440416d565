import { copyKey } from "../../internal/_copy_key.ts";
import { readKey, writeKey, type Writing } from "./_key_words.ts";
import type { LongTexts } from "./_long_texts.ts";

/** The limits of what is kept for reuse, in keys and in the words of one. */
const MOST_SPARES = 64;
const MOST_SPARE_WORDS = 256;

/**
 * Keys to reuse, so that a look-up allocates nothing: the next, and more for calls
 * that nest. A key is taken from here while it is in use. So a getter or a callback
 * may use any table meanwhile, and a key that meets a throw is left to the collector.
 */
let spare: FlatKey | undefined;
const moreSpares: FlatKey[] = [];

/** Writes a key out. Call {@linkcode FlatKey.recycle} when done with the result. */
export function flatten(key: unknown, texts?: LongTexts): FlatKey {
  const flat = spare ?? moreSpares.pop() ?? new FlatKey();
  spare = undefined;
  flat.texts = texts;
  writeKey(flat, key);
  if (flat.hasTyped) flat.whole = key;
  return flat;
}

/** A key that is being looked up or stored, as words and refs. */
export class FlatKey implements Writing {
  readonly words: number[] = [0, 0, 0, 0];
  wordCount = 0;
  readonly refs: unknown[] = [null, null];
  refCount = 0;
  depth = 0;
  texts: LongTexts | undefined;
  hasNewText = false;
  hasObjects = false;
  hasTyped = false;
  /** The key itself if it has a typed array, which is to be handed back as one. */
  whole: unknown;

  // What a table noted when it last looked for it.
  /** Its entry, or -1. */
  address = -1;
  /** The cells of that entry. */
  run = 0;
  /** The slot that holds that entry, or else the one that would. */
  slot = 0;
  hash = 0;
  version = 0;

  /** Copies whatever the caller could still change. */
  detach(): void {
    if (!this.hasObjects) return;
    const { refs, refCount } = this;
    for (let i = 0; i < refCount; i++) refs[i] = copyKey(refs[i], false);
    this.whole = copyKey(this.whole, false);
  }

  /** A copy of the key. One that is handed out must be `frozen`. */
  read(frozen: boolean): unknown {
    const { words, refs } = this;
    return this.hasTyped
      ? copyKey(this.whole, frozen)
      : readKey({ words, at: 0, refs, ref: 0, frozen });
  }

  /** Empties it, and offers it to the next look-up. */
  recycle(): void {
    if (this.wordCount > MOST_SPARE_WORDS) return;
    if (this.refCount > 0 || this.hasTyped) this.#dropRefs();
    this.wordCount = 0;
    this.texts = undefined;
    if (spare === undefined) spare = this;
    else if (moreSpares.length < MOST_SPARES) moreSpares.push(this);
  }

  #dropRefs(): void {
    for (let i = 0; i < this.refCount; i++) this.refs[i] = null;
    this.refCount = 0;
    this.hasNewText = this.hasObjects = this.hasTyped = false;
    this.whole = undefined;
  }
}
