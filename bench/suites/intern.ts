import { intern } from "../../mod.ts";
import type { Case, Contender } from "../case.ts";
import { routes, type Row } from "../data.ts";

type Intern = (...items: unknown[]) => object;

const COUNT = 20_000;

/** Weak references last until a turn ends, so each run is a turn of its own. */
function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

function contenders(
  job: (intern: Intern) => () => unknown,
): Record<string, Contender> {
  return {
    "tuplekit": () => {
      for (let i = 0; i < 5000; i++) {
        intern(i % 50 + 0.5, i % 7, -1);
        intern(`k${i % 50}`, [i % 7], new Date(i % 3), null);
      }
      return job(intern);
    },
    "keyalesce": async () => {
      const { default: keyalesce } = await import("keyalesce");
      return job((...items) => keyalesce(items));
    },
    "immutable-tuple": async () => job((await import("immutable-tuple")).tuple),
  };
}

/** Interns the key of each row. The tuples of the run before are still held. */
function existing(rows: () => Row[]): Record<string, Contender> {
  return contenders((intern) => {
    const data = rows();
    const keys = new Array<object>(data.length);
    return async () => {
      await nextTurn();
      for (let i = 0; i < data.length; i++) {
        keys[i] = intern(data[i]!.a, data[i]!.b);
      }
      return keys;
    };
  });
}

const distinct = (keys: object[]): number => new Set(keys).size;

export const cases: Case[] = [{
  name: "intern the routes of 20,000 flights",
  items: COUNT,
  contenders: existing(routes),
  answer: distinct,
}, {
  name: "intern 10,000 number pairs, 20 times each",
  items: 200_000,
  contenders: existing(() =>
    Array.from({ length: 200_000 }, (_, i) => {
      const n = i * 7919 % 10_000;
      return { a: n % 100, b: Math.floor(n / 100) };
    })
  ),
  answer: distinct,
}, {
  name: "intern number pairs that are all new",
  items: COUNT,
  contenders: contenders((intern) => {
    let n = 0;
    return async () => {
      await nextTurn();
      return Array.from({ length: COUNT }, () => intern(n >> 8, n++ & 255));
    };
  }),
  answer: distinct,
}];
