import { ARRAY, DATE, kindOf } from "../../internal/_kind.ts";
import { checkCount, checkDepth } from "../../internal/_limits.ts";
import { mix, SEED, stringWord } from "../../internal/_mix.ts";
import { startDepth } from "../../internal/_opt_in.ts";
import { wordOf } from "../../compare/hash.ts";
import { copyKey } from "../../internal/_copy_key.ts";
import { isLong, type LongTexts } from "./_long_texts.ts";
import { readKey } from "./_read_key.ts";
import {
  CODE,
  CODE_BITS,
  DOUBLE,
  double,
  FALSE,
  halves,
  INT64,
  int64,
  INTEGER,
  LIST,
  NULL,
  REF,
  TAG_BITS,
  TIME,
  TRUE,
  UNDEFINED,
} from "./_words.ts";

/** The most items that are passed as arguments, which take room on the call stack. */
const MOST_ARGUMENTS = 16;
/** A longer list is a ref, since its words might not fit in an array. */
const MOST_ITEMS = 65_536;

/** The limits of what is kept for reuse, in keys and in the words of one. */
const MOST_SPARES = 64;
const MOST_SPARE_WORDS = 256;

/**
 * The top of a stack of keys to reuse, so that a look-up allocates nothing. A key
 * is off the stack while it is in use. So a getter or a callback may use any
 * table meanwhile, and a key that meets a throw is just left to the collector.
 */
let spare: FlatKey | undefined;

/** A key that is being looked up or stored, written as words and refs. */
export class FlatKey {
  readonly words: number[] = [0, 0, 0, 0];
  wordCount = 0;
  readonly refs: unknown[] = [null, null];
  refCount = 0;
  /** Of the words. It is never negative. */
  hash = 0;
  /**
   * The key itself, if it has a typed array. That has the words of a plain array,
   * but is to be handed back as it came.
   */
  whole: unknown;
  /** Whether it holds any object, which the caller may be able to change. */
  hasObjects = false;
  /** Whether it holds a long text that the table did not know. */
  hasNewText = false;

  /** Where a table last found it, or -1, and that table's version at the time. */
  address = -1;
  version = 0;

  /** While it is being written: the table's long texts, and how deep it is. */
  #texts: LongTexts | undefined;
  #depth = 0;
  #hasTyped = false;
  /** While it is a spare: the one below it, and how many there are. */
  #below: FlatKey | undefined;
  #height = 0;

  /** Writes a key out. Call {@linkcode recycle} when done with the result. */
  static of(key: unknown, texts?: LongTexts): FlatKey {
    const flat = spare ?? new FlatKey();
    spare = flat.#below;
    flat.#below = undefined;
    flat.wordCount = flat.refCount = 0;
    flat.hasObjects = flat.hasNewText = flat.#hasTyped = false;
    flat.#depth = startDepth;
    flat.#texts = texts;
    if (Array.isArray(key)) flat.#writeList(key);
    else flat.#writePart(key);
    flat.#texts = undefined;
    if (flat.#hasTyped) flat.whole = key;

    const { words, wordCount } = flat;
    let hash = SEED;
    for (let i = 0; i < wordCount; i++) hash = mix(hash, words[i]!);
    flat.hash = hash >>> 2;
    return flat;
  }

  /** Copies whatever the caller could still change. */
  detach(): void {
    if (!this.hasObjects) return;
    const { refs, refCount } = this;
    for (let i = 0; i < refCount; i++) refs[i] = copyKey(refs[i], false);
    this.whole = copyKey(this.whole, false);
  }

  /** A copy of the key. One that is handed out must be `frozen`. */
  read(frozen: boolean): unknown {
    return this.whole === undefined
      ? readKey(this.words, 0, this.refs, 0, frozen)
      : copyKey(this.whole, frozen);
  }

  /** Lets go of its refs, and offers it to the next look-up. */
  recycle(): void {
    const { refs, refCount } = this;
    for (let i = 0; i < refCount; i++) refs[i] = null;
    this.whole = undefined;
    this.#height = spare ? spare.#height + 1 : 1;
    if (this.#height > MOST_SPARES || this.wordCount > MOST_SPARE_WORDS) return;
    this.#below = spare;
    spare = this;
  }

  #writeList(items: ArrayLike<unknown>): void {
    const count = items.length;
    if (count > MOST_ITEMS) {
      checkCount(count, "hash");
      return this.#writeObject(items);
    }
    checkDepth(this.#depth++, "hash");
    if (count <= MOST_ARGUMENTS) this.#writeItems.apply(this, items as []);
    else {
      this.#write(LIST, count);
      for (let i = 0; i < count; i++) this.#writePart(items[i]);
    }
    this.#depth--;
  }

  /** As arguments, the items of frozen, holey and double arrays are all read alike. */
  #writeItems(...items: unknown[]): void {
    this.#write(LIST, items.length);
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      // The two commonest kinds cost no call.
      if (typeof item === "number" && fits(item)) this.#write(INTEGER, item);
      else if (typeof item === "string") this.#writeText(item);
      else this.#writePart(item);
    }
  }

  #writePart(part: unknown): void {
    if (typeof part === "number") {
      if (fits(part)) this.#write(INTEGER, part);
      else this.#writeDouble(DOUBLE, part);
    } else if (typeof part === "string") this.#writeText(part);
    else if (typeof part === "boolean") this.#write(CODE, part ? TRUE : FALSE);
    else if (Array.isArray(part)) this.#writeList(part);
    else if (typeof part === "bigint" && BigInt.asIntN(64, part) === part) {
      int64[0] = part;
      this.#writeHalves(INT64);
    } else if (part === null) this.#write(CODE, NULL);
    else if (part === undefined) this.#write(CODE, UNDEFINED);
    else {
      const kind = kindOf(part);
      if (kind === DATE) this.#writeDouble(TIME, (part as Date).getTime());
      else if (kind !== ARRAY) this.#writeObject(part);
      else {
        this.hasObjects = this.#hasTyped = true;
        this.#writeList(part as Int32Array);
      }
    }
  }

  #writeText(text: string): void {
    if (isLong(text)) {
      const known = this.#texts?.get(text);
      // The table's own copy is quicker to compare with the one in its entry.
      if (known) return this.#writeRef(known.text, known.word);
      this.hasNewText = true;
    }
    this.#writeRef(text, stringWord(text));
  }

  #writeObject(object: unknown): void {
    this.hasObjects = true;
    this.#writeRef(object, wordOf(object, this.#depth));
  }

  #writeRef(ref: unknown, hash: number): void {
    this.refs[this.refCount++] = ref;
    this.#write(REF, hash >> 3);
  }

  #writeDouble(code: number, value: number): void {
    double[0] = value;
    // NaN has many forms.
    if (value !== value) halves.fill(-1);
    this.#writeHalves(code);
  }

  #writeHalves(code: number): void {
    const first = halves[0]!;
    const second = halves[1]!;
    this.#write(CODE, (first & 1 | (second & 1) << 1) << CODE_BITS | code);
    this.words[this.wordCount++] = first >> 1;
    this.words[this.wordCount++] = second >> 1;
  }

  #write(tag: number, payload: number): void {
    this.words[this.wordCount++] = payload << TAG_BITS | tag;
  }
}

/** Whether a number is an integer that fits in a payload. `-0` is, as `0`. */
function fits(number: number): boolean {
  return number << 3 >> 3 === number;
}
