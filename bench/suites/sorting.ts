import { desc, sortBy } from "../../mod.ts";
import type { Case } from "../case.ts";
import { flightNumbers, type Row, shuffled, zipCodes } from "../data.ts";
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
];
