// The arithmetic of hashing. Every result is a signed 32-bit integer.

/** Differs in each process, so colliding keys cannot be prepared in advance. */
export const SEED: number = /* @__PURE__ */ (() => Math.random() * 1e9 | 0)();

/** Folds 32 bits into a running hash. Two rounds keep grids from clustering. */
export function mix(state: number, word: number): number {
  let h = Math.imul(state ^ word, 0x9e3779b1);
  h = Math.imul(h ^ h >>> 16, 0x85ebca6b);
  return h ^ h >>> 15;
}

// Three views of the same 64 bits, to take a value apart.
export const double: Float64Array = /* @__PURE__ */ new Float64Array(1);
export const int64: BigInt64Array =
  /* @__PURE__ */ (() => new BigInt64Array(double.buffer))();
export const halves: Int32Array =
  /* @__PURE__ */ (() => new Int32Array(double.buffer))();

/** One word for a number: the same for `0` and `-0`, and for every NaN. */
export function numberWord(value: number): number {
  if ((value | 0) === value || value !== value) return value | 0;
  double[0] = value;
  return mix(mix(SEED, halves[0]!), halves[1]!);
}

/** One word for a bigint. Only one of over 64 bits has to be made into text. */
export function bigintWord(value: bigint): number {
  if (
    BigInt.asIntN(64, value) !== value && BigInt.asUintN(64, value) !== value
  ) {
    return stringWord(value.toString(32));
  }
  int64[0] = value;
  return mix(mix(SEED, halves[0]!), halves[1]!);
}

/** One word for a string, to be passed through {@linkcode mix}. */
export function stringWord(text: string): number {
  const { length } = text;
  const odd = SEED | 1;
  let h = SEED ^ length;
  if (length & 1) h = Math.imul(h ^ text.charCodeAt(0), 0x9e3779b1);
  // Two characters to a round, since each round must wait for the last.
  for (let i = length & 1; i < length; i += 2) {
    const second = Math.imul(text.charCodeAt(i + 1), odd);
    h = Math.imul((h << 13 | h >>> 19) ^ text.charCodeAt(i), 0x9e3779b1);
    // Unfolded, a step in one character could undo a step in the other for many texts.
    h = h + (second ^ second >>> 15) | 0;
  }
  return h;
}
