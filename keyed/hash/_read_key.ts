import { copyKey } from "../../internal/_copy_key.ts";
import {
  CODE_BITS,
  CODE_MASK,
  DOUBLE,
  double,
  halves,
  INT64,
  int64,
  INTEGER,
  LIST,
  NULL,
  REF,
  TAG_BITS,
  TAG_MASK,
  TRUE,
  UNDEFINED,
  type Words,
} from "./_words.ts";

/** A copy of the key that starts at `words[at]` and `refs[ref]`. */
export function readKey(
  words: Words,
  at: number,
  refs: unknown[],
  ref: number,
  frozen: boolean,
): unknown {
  return readPart({ words, at, refs, ref, frozen });
}

/** A key, and how far it has been read. */
interface Reading {
  readonly words: Words;
  at: number;
  readonly refs: unknown[];
  ref: number;
  readonly frozen: boolean;
}

function readPart(key: Reading): unknown {
  const word = key.words[key.at++]!;
  const tag = word & TAG_MASK;
  const payload = word >> TAG_BITS;
  if (tag === INTEGER) return payload;
  if (tag === REF) return copyKey(key.refs[key.ref++], key.frozen);
  if (tag !== LIST) return readCode(key, payload);

  const items = new Array(payload);
  for (let i = 0; i < payload; i++) items[i] = readPart(key);
  return key.frozen ? Object.freeze(items) : items;
}

function readCode(key: Reading, payload: number): unknown {
  const code = payload & CODE_MASK;
  if (code === NULL) return null;
  if (code === UNDEFINED) return undefined;
  if (code < DOUBLE) return code === TRUE;

  halves[0] = key.words[key.at++]! << 1 | payload >> CODE_BITS & 1;
  halves[1] = key.words[key.at++]! << 1 | payload >> CODE_BITS + 1;
  if (code === INT64) return int64[0];
  return code === DOUBLE ? double[0] : new Date(double[0]!);
}
