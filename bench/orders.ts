// The rows of the sorting benchmarks that need many kinds of column.
import { seeded } from "./case.ts";

/** A made-up order in a shop. */
export interface Order {
  /** Counts up from 0. */
  index: number;
  /** One of 12. */
  region: string;
  /** Nearly all different. */
  email: string;
  /** One of 2,000 names, some with accents. */
  customer: string;
  placed: Date;
  /** In cents. */
  total: bigint;
  paid: boolean;
  /** Missing in one row of five. */
  rating: number | null;
  weight: number;
}

const REGIONS =
  "Alberta Bavaria Bremen Catalonia Flanders Galicia Lazio Lombardy Ohio Ontario Oregon Wales"
    .split(" ");
const SYLLABLES = "an be cé da el fi go hä ir jo ka lu mi no ør pe ra su ti vo"
  .split(" ");

/** Seeded orders, in no order of any column but `index`. */
export function orders(count: number): Order[] {
  const random = seeded(5);
  const below = (n: number) => Math.floor(random() * n);
  const pick = <T>(list: T[]) => list[below(list.length)]!;
  const word = () => [0, 1, 2].map(() => pick(SYLLABLES)).join("");
  const names = Array.from(
    { length: 2000 },
    () => word().replace(/^./, (letter) => letter.toUpperCase()),
  );
  const rows = Array.from({ length: count }, (_, index) => ({
    index,
    region: pick(REGIONS),
    email: `${word()}.${below(10_000)}@example.com`,
    customer: pick(names),
    placed: 1.7e12 + below(3e10),
    total: Math.floor(Math.exp(random() * 12)),
    paid: random() < 0.7,
    rating: random() < 0.2 ? null : below(41) / 10 + 1,
    weight: random() * 30,
  }));
  // As if they came from a server, with the texts that a parser makes.
  return (JSON.parse(JSON.stringify(rows)) as typeof rows).map((row) => ({
    ...row,
    placed: new Date(row.placed),
    total: BigInt(row.total),
  }));
}
