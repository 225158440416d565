import { Buffer } from "node:buffer";
import { decodeKey, encodeKey } from "../../mod.ts";
import type { Case } from "../case.ts";
import { flightNumbers, routes, urlVisits } from "../data.ts";

type Key = (string | number)[];

interface Codec {
  encode(key: Key): Uint8Array;
  decode(bytes: Buffer): unknown;
}

const COUNT = 20_000;

const CODECS: Record<string, () => Codec | Promise<Codec>> = {
  "tuplekit": () => {
    for (let i = 0; i < 3000; i++) {
      decodeKey(encodeKey([i, i + 0.5]));
      decodeKey(encodeKey([`é${i}`, BigInt(i), [null, true], new Date(i)]));
      decodeKey(encodeKey(Object.freeze(["frozen", Uint8Array.of(i)])));
    }
    return { encode: encodeKey, decode: decodeKey };
  },
  "fdb-tuple": async () => {
    const { pack, unpack } = await import("fdb-tuple");
    return { encode: pack, decode: unpack };
  },
  "ordered-binary": async () => {
    const { toBufferKey, fromBufferKey } = await import("ordered-binary");
    return { encode: toBufferKey, decode: fromBufferKey };
  },
};

const KEYS: Record<string, () => Key[]> = {
  "[origin, destination, time, row]": () => {
    const numbers = flightNumbers();
    return routes().map(({ a, b }, i) => [a, b, numbers[i * 10]!.c!, i]);
  },
  "[URL, integer]": () => urlVisits().slice(0, COUNT).map(({ a, b }) => [a, b]),
};

/** Keeps only the last results. Keeping all would mostly time the garbage collector. */
function latestOf<T, R>(items: T[], convert: (item: T) => R): R[] {
  const latest = new Array(256).fill(null);
  for (let i = 0; i < items.length; i++) latest[i & 255] = convert(items[i]!);
  return latest;
}

function each(setUp: (codec: Codec) => () => unknown): Case["contenders"] {
  return Object.fromEntries(
    Object.entries(CODECS).map((
      [name, load],
    ) => [name, async () => setUp(await load())]),
  );
}

export const cases: Case[] = Object.entries(KEYS).flatMap((
  [shape, load],
): Case[] => [{
  name: `encode ${shape}`,
  items: COUNT,
  contenders: each(({ encode, decode }) => {
    const keys = load();
    return () => ({ encoded: latestOf(keys, encode), decode });
  }),
  // The bytes differ from format to format, but each must read back as its key.
  answer: (
    { encoded, decode }: { encoded: Uint8Array[]; decode: Codec["decode"] },
  ) => encoded.map((bytes) => decode(Buffer.from(bytes))),
}, {
  name: `decode ${shape}`,
  items: COUNT,
  contenders: each(({ encode, decode }) => {
    // Database clients hand back Buffers.
    const stored = load().map((key) => Buffer.from(encode(key)));
    return () => latestOf(stored, decode);
  }),
}]);
