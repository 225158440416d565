import { chunk, collated, desc, nullsLast, sortBy } from "../../mod.ts";
import type { Case } from "../case.ts";
import {
  flightNumbers,
  routes,
  type Row,
  shuffled,
  urlVisits,
  zipCodes,
} from "../data.ts";
import { type Order, orders } from "../orders.ts";
import { warmSorts } from "../warm.ts";

type Sorter = (rows: Row[]) => Row[];

function sorting(
  name: string,
  items: number,
  load: () => Row[],
  falling: boolean,
  byHand: (x: Row, y: Row) => number,
): Case {
  const on = (sort: Sorter): () => unknown => {
    const rows = shuffled(load());
    return () => sort(rows);
  };
  const second = falling ? "desc" : "asc";
  return {
    name,
    items,
    contenders: {
      tuplekit(): () => unknown {
        warmSorts();
        return on(
          falling
            ? (rows) => sortBy(rows, (r) => [r.a, desc(r.b), r.c])
            : (rows) => sortBy(rows, (r) => [r.a, r.b, r.c]),
        );
      },
      "hand-written comparator": () => on((rows) => rows.slice().sort(byHand)),
      async "es-toolkit"(): Promise<() => unknown> {
        const { orderBy } = await import("es-toolkit");
        return on((rows) =>
          orderBy(rows, [(r) => r.a, (r) => r.b, (r) => r.c], [
            "asc",
            second,
            "asc",
          ])
        );
      },
      async Remeda(): Promise<() => unknown> {
        const { sortBy } = await import("remeda");
        return on((rows) =>
          sortBy(rows, (r) => r.a, [(r) => r.b, second], (r) => r.c!)
        );
      },
    },
  };
}

const text = (x: unknown, y: unknown): number =>
  x === y ? 0 : (x as string) < (y as string) ? -1 : 1;
const minus = (x: unknown, y: unknown): number => (x as number) - (y as number);

const english = new Intl.Collator("en");

/** One order, as a key and as a good programmer would write it by hand. */
interface Ordering {
  keyOf(order: Order): unknown;
  byHand(x: Order, y: Order): number;
}

const DATES: Ordering = {
  keyOf: (o) => [o.region, desc(o.placed)],
  byHand: (x, y) =>
    text(x.region, y.region) || y.placed.getTime() - x.placed.getTime(),
};
const DISTINCT_TEXT: Ordering = {
  keyOf: (o) => [o.email, o.index],
  byHand: (x, y) => text(x.email, y.email) || x.index - y.index,
};
const BIGINTS: Ordering = {
  keyOf: (o) => [o.paid, desc(o.total)],
  byHand: (x, y) =>
    +x.paid - +y.paid || (x.total > y.total ? -1 : x.total < y.total ? 1 : 0),
};
const GAPS: Ordering = {
  keyOf: (o) => [nullsLast(desc(o.rating)), o.weight],
  byHand: (x, y) =>
    (x.rating === y.rating
      ? 0
      : x.rating === null
      ? 1
      : y.rating === null
      ? -1
      : y.rating - x.rating) || x.weight - y.weight,
};
const COLLATED: Ordering = {
  keyOf: (o) => [collated(o.customer, english), desc(o.weight)],
  byHand: (x, y) =>
    english.compare(x.customer, y.customer) || y.weight - x.weight,
};
const TEXT_AND_NUMBER: Ordering = {
  keyOf: (o) => [o.region, o.weight],
  byHand: (x, y) => text(x.region, y.region) || x.weight - y.weight,
};

/** Sorts each of the lists that `arrange` makes of the orders. */
function ordering(
  name: string,
  items: number,
  { keyOf, byHand }: Ordering,
  arrange: (rows: Order[], byHand: Ordering["byHand"]) => Order[][] = (
    rows,
  ) => [rows],
  limit?: number,
): Case {
  const on = (sort: (rows: Order[]) => Order[]): () => unknown => {
    const lists = arrange(orders(items), byHand);
    return () => lists.map(sort);
  };
  return {
    name,
    items,
    contenders: {
      tuplekit(): () => unknown {
        warmSorts();
        return on((rows) => sortBy(rows, keyOf, { limit }));
      },
      "hand-written comparator": () =>
        on((rows) => {
          const sorted = rows.slice().sort(byHand);
          return limit === undefined ? sorted : sorted.slice(0, limit);
        }),
    },
    answer: (lists: Order[][]) => lists.flat().map((order) => order.index),
  };
}

/** Copies, so that the rows lie in memory as if they had been read in this order. */
const inOrder = (rows: Order[], byHand: Ordering["byHand"]): Order[][] => [
  structuredClone(rows.sort(byHand)),
];
const twenties = (rows: Order[]): Order[][] => chunk(rows, 20);

/** Sorts by a text that repeats and a number, or by the same the other way round. */
function repeated(name: string, load: () => Row[], textFirst = true): Case {
  const on = (sort: Sorter): () => unknown => {
    const rows = load();
    return () => sort(rows);
  };
  return {
    name: `sort: repeated text, ${name}`,
    items: 100_000,
    contenders: {
      tuplekit(): () => unknown {
        warmSorts();
        return on((rows) =>
          sortBy(rows, textFirst ? (r) => [r.a, r.b] : (r) => [r.b, r.a])
        );
      },
      "hand-written comparator": () =>
        on((rows) =>
          rows.slice().sort(
            textFirst
              ? (x, y) => text(x.a, y.a) || minus(x.b, y.b)
              : (x, y) => minus(x.b, y.b) || text(x.a, y.a),
          )
        ),
    },
  };
}

const parsedUrls = (): Row[] => urlVisits().slice(0, 100_000);

/** The same rows, with one string for each URL. */
function sharedUrls(): Row[] {
  const urls = new Map<unknown, string | number>();
  return parsedUrls().map(({ a, b }) => ({
    a: urls.get(a) ?? (urls.set(a, a), a),
    b,
  }));
}

const airports = (): Row[] =>
  shuffled(
    [0, 1, 2, 3, 4].flatMap(routes).map(({ a }, i) => ({ a, b: i % 365 })),
  );

export const cases: Case[] = [
  repeated("URLs from JSON.parse", parsedUrls),
  repeated("URLs that rows share", sharedUrls),
  repeated("URLs after a number", parsedUrls, false),
  repeated("airport codes", airports),
  sorting(
    "sort: zip codes",
    42_049,
    zipCodes,
    false,
    (x, y) => text(x.a, y.a) || text(x.b, y.b) || text(x.c, y.c),
  ),
  sorting(
    "sort: three numbers",
    200_000,
    flightNumbers,
    true,
    (x, y) => minus(x.a, y.a) || minus(y.b, x.b) || minus(x.c, y.c),
  ),
  ordering("sort: repeated text, regions and Dates", 50_000, DATES),
  ordering("sort: distinct text", 50_000, DISTINCT_TEXT),
  ordering("sort: booleans and bigints", 50_000, BIGINTS),
  ordering("sort: numbers with gaps", 50_000, GAPS),
  ordering("sort: collated text", 50_000, COLLATED),
  ordering("in order: text and numbers", 50_000, TEXT_AND_NUMBER, inOrder),
  ordering("in order: text and Dates", 50_000, DATES, inOrder),
  ordering("short lists: text and numbers", 50_000, TEXT_AND_NUMBER, twenties),
  ordering("short lists: numbers with gaps", 50_000, GAPS, twenties),
  ordering("first ten: text and Dates", 200_000, DATES, undefined, 10),
  ordering("first ten: numbers with gaps", 200_000, GAPS, undefined, 10),
];
