// XXH64 with seed 0. Every step is cut to 64 bits, which lets the engine use
// machine words in place of allocated bigints.
const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = 0x85ebca77c2b2ae63n;
const PRIME_5 = 0x27d4eb2f165667c5n;

function add(a: bigint, b: bigint): bigint {
  return BigInt.asUintN(64, a + b);
}

function times(a: bigint, b: bigint): bigint {
  return BigInt.asUintN(64, a * b);
}

function rotate(x: bigint, bits: bigint): bigint {
  return BigInt.asUintN(64, x << bits | x >> 64n - bits);
}

function round(state: bigint, lane: bigint): bigint {
  return times(rotate(add(state, times(lane, PRIME_2)), 31n), PRIME_1);
}

/** The hash of the bytes of a view up to `end`. */
export function xxh64(view: DataView, end: number): bigint {
  let at = 0;
  let h = PRIME_5;
  if (end >= 32) {
    let a = add(PRIME_1, PRIME_2), b = PRIME_2, c = 0n, d = add(0n, -PRIME_1);
    for (; at + 32 <= end; at += 32) {
      a = round(a, view.getBigUint64(at, true));
      b = round(b, view.getBigUint64(at + 8, true));
      c = round(c, view.getBigUint64(at + 16, true));
      d = round(d, view.getBigUint64(at + 24, true));
    }
    h = add(rotate(a, 1n) + rotate(b, 7n), rotate(c, 12n) + rotate(d, 18n));
    for (const state of [a, b, c, d]) {
      h = add(times(h ^ round(0n, state), PRIME_1), PRIME_4);
    }
  }
  h = add(h, BigInt(end));
  for (; at + 8 <= end; at += 8) {
    h ^= round(0n, view.getBigUint64(at, true));
    h = add(times(rotate(h, 27n), PRIME_1), PRIME_4);
  }
  if (at + 4 <= end) {
    h ^= times(BigInt(view.getUint32(at, true)), PRIME_1);
    h = add(times(rotate(h, 23n), PRIME_2), PRIME_3);
    at += 4;
  }
  for (; at < end; at++) {
    h ^= times(BigInt(view.getUint8(at)), PRIME_5);
    h = times(rotate(h, 11n), PRIME_1);
  }
  h = times(h ^ h >> 33n, PRIME_2);
  h = times(h ^ h >> 29n, PRIME_3);
  return h ^ h >> 32n;
}
