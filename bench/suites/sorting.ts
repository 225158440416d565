import { chunk, collated, desc, nullsLast, sortBy } from "../../mod.ts";
import type { Case } from "../case.ts";
import { flightNumbers, type Row, shuffled, zipCodes } from "../data.ts";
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

export const cases: Case[] = [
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
  ordering("sort: repeated text and Dates", 50_000, DATES),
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
