import { TupleMap } from "../../../mod.ts";
import { type Cases, via } from "../_test_examples.ts";

const numbers = (...flat: number[]) =>
  new Map(flat.flatMap((n, i) => i % 2 ? [] : [[n, flat[i + 1]]]));
const map = numbers(1, 11, 2, 22);
const empty = new Map();
const merged = (...flat: number[]) =>
  via((_, { map }: { map: unknown }) => map, [...numbers(...flat)]);

export const gofnMaps: Cases = {
  "MapIter": [
    [{ a: map, b: numbers(3, 33) }, [[1, 11], [2, 22], [3, 33]]],
    [{ a: empty, b: new TupleMap([[[0, 1], [2]]]) }, [[[0, 1], [2]]]],
  ],
  "MapKeys, MapValues": [
    [{ map: numbers(1, 11, 2, 22, 3, 22) }, [1, 2, 3], [11, 22, 22]],
    [{ map: empty }, [], []],
  ],
  "MapEntries": [[{ map }, [[1, 11], [2, 22]]], [{ map: empty }, []]],
  "MapGet": [
    [{ map, key: 1, fallback: 0 }, 11],
    [{ map, key: 3, fallback: 0 }, 0],
    [{ map: new Map([[1, null]]), key: 1, fallback: 0 }, null],
  ],
  "MapUpdateExistingOnly": [
    [
      { map: new Map(map), other: numbers(2, 222, 3, 33) },
      merged(1, 11, 2, 222),
    ],
    [{ map: new Map(), other: map }, merged()],
  ],
  "MapUpdateNewOnly": [
    [
      { map: new Map(map), other: numbers(2, 222, 3, 33) },
      merged(1, 11, 2, 22, 3, 33),
    ],
    [{ map: numbers(1, 0), other: map }, merged(1, 0, 2, 22)],
  ],
  "StructToMap": [
    [{ object: { I: 1, S: "a" } }, [["I", 1], ["S", "a"]]],
    [{ object: JSON.parse('{"__proto__":0}') }, [["__proto__", 0]]],
  ],
};
