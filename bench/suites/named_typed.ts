import { type Dtype, namedTypedTuple, TypedTable } from "../../mod.ts";
import type { Case } from "../case.ts";

type Define = typeof namedTypedTuple;

const DTYPES: Dtype[] = [
  "float64",
  "float32",
  "int32",
  "uint32",
  "int16",
  "uint8",
];
const MADE = 2_000;
const KEPT = 20_000;
const HELD = 100;
const PASSES = 200;
const ROWS = 500_000;

async function stdlib(): Promise<Define> {
  // @ts-ignore: its declarations do not know the field names.
  return (await import("@stdlib/utils-named-typed-tuple"))
    .default as unknown as Define;
}

/** The factory to measure, once six others have been used as a real program's would be. */
function pointAmongOthers(define: Define) {
  for (const dtype of DTYPES) {
    const Other = define(["a", "b", dtype], { dtype });
    for (let i = 0; i < 50; i++) {
      const other = Other([i, 1, 2]);
      for (let pass = 0; pass < 200; pass++) other.a = other.a + other.b;
    }
  }
  return define(["x", "y", "z"], { name: "Point" });
}

function making(define: Define): () => unknown {
  const Point = pointAmongOthers(define);
  const latest = new Array(64).fill(null);
  return () => {
    for (let i = 0; i < MADE; i++) latest[i & 63] = Point([i, i + 0.5, 2]);
    return latest;
  };
}

/** The least that any real typed array costs. */
function makingBare(): () => unknown {
  const latest = new Array(64).fill(null);
  return () => {
    for (let i = 0; i < MADE; i++) {
      const point = latest[i & 63] = new Float64Array(3);
      point[0] = i;
      point[1] = i + 0.5;
      point[2] = 2;
    }
    return latest;
  };
}

function reading(define: Define): () => unknown {
  const Point = pointAmongOthers(define);
  const points = Array.from({ length: HELD }, (_, i) => Point([i, i + 0.5, 2]));
  return () => {
    let sum = 0;
    for (let pass = 0; pass < PASSES; pass++) {
      for (let i = 0; i < HELD; i++) {
        const p = points[i]!;
        sum += p.x + p.y + p.z;
      }
    }
    return sum;
  };
}

function keeping(define: Define): () => unknown {
  const Point = pointAmongOthers(define);
  return () => Array.from({ length: KEPT }, (_, i) => Point([i, i + 0.5, 2]));
}

function filledTable() {
  const table = new TypedTable(namedTypedTuple(["x", "y", "z"]));
  for (let i = 0; i < ROWS; i++) table.push([i, i + 0.5, 2]);
  return table.trim();
}

function filledArray(): Float64Array {
  const data = new Float64Array(ROWS * 3);
  for (let i = 0; i < ROWS; i++) data.set([i, i + 0.5, 2], i * 3);
  return data;
}

function both(work: (define: Define) => () => unknown): Case["contenders"] {
  return {
    "tuplekit": () => work(namedTypedTuple),
    "stdlib": async () => work(await stdlib()),
  };
}

const items = (tuples: Float64Array[]) => tuples.map((tuple) => [...tuple]);

export const cases: Case[] = [
  {
    name: "make a named typed tuple of three",
    items: MADE,
    contenders: { ...both(making), "Float64Array": makingBare },
    answer: items,
  },
  {
    name: "read a field, with seven factories in use",
    items: HELD * PASSES * 3,
    contenders: both(reading),
  },
  {
    name: "keep a named typed tuple of three",
    items: KEPT,
    measure: "memory",
    contenders: both(keeping),
    answer: items,
  },
  {
    name: "keep a table row of three",
    items: ROWS,
    measure: "memory",
    contenders: {
      "tuplekit": () => filledTable,
      "Float64Array": () => filledArray,
    },
    answer: ({ buffer }: { buffer: ArrayBuffer }) =>
      new Float64Array(buffer).reduce((sum, n) => sum + n),
  },
  {
    name: "scan a table row of three",
    items: ROWS,
    contenders: {
      "tuplekit cursor": () => {
        for (const dtype of DTYPES) {
          const other = new TypedTable(namedTypedTuple(["a", "b"], { dtype }));
          for (let i = 0; i < 5_000; i++) other.push([i, 1]);
          for (const row = other.cursor(); row.moveNext();) row.a += row.b;
        }
        const table = filledTable();
        return () => {
          let sum = 0;
          for (const row = table.cursor(); row.moveNext();) {
            sum += row.x * row.y + row.z;
          }
          return sum;
        };
      },
      "Float64Array loop": () => {
        const data = filledArray();
        return () => {
          let sum = 0;
          for (let i = 0; i < data.length; i += 3) {
            sum += data[i]! * data[i + 1]! + data[i + 2]!;
          }
          return sum;
        };
      },
    },
  },
];
