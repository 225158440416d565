// The exact types of joins and totals. It is never run.
import {
  antiJoin,
  hashJoin,
  meanBy,
  semiJoin,
  seq,
  sumBy,
} from "@tuplekit/std";
import { typeOf } from "./type_of.js";

type User = { id: number; name: string };
type Order = { user: number; total: number | null; cents: bigint };
declare const users: User[], orders: Order[];
const idOf = (user: User) => user.id;
const userOf = (order: Order) => order.user;

typeOf(
  hashJoin(users, orders, (u) => [u.id], (o) => [o.user], {
    matchMissing: false,
  }),
)
  .is<(readonly [User, Order])[]>(true);
typeOf(hashJoin(users, orders, idOf, userOf, { kind: "left" }))
  .is<(readonly [User, Order | undefined])[]>(true);
typeOf(hashJoin(users, orders, idOf, userOf, { kind: "full" }))
  .is<(readonly [User | undefined, Order | undefined])[]>(true);
typeOf(
  hashJoin<User, Order, "left">(users, orders, idOf, userOf, { kind: "left" }),
)
  .is<(readonly [User, Order | undefined])[]>(true);
// Editors flag keys that cannot be equal, but a program that has them compiles.
typeOf(hashJoin(users, orders, (u) => [u.name], (o) => [o.user]))
  .is<(readonly [User, Order])[]>(true);

typeOf(semiJoin(users, orders, (u) => [u.id], (o) => [o.user])).is<User[]>(
  true,
);
typeOf(antiJoin(users, orders, idOf, userOf)).is<User[]>(true);
// @ts-expect-error: text never equals a number
semiJoin(users, orders, (u) => [u.name], (o) => [o.user]);
// @ts-expect-error: nor does a bigint
antiJoin(users, orders, (u) => u.id, (o) => o.cents);

typeOf(sumBy(orders, (o) => o.total)).is<number>(true);
typeOf(sumBy(orders, (o) => o.cents)).is<bigint | 0>(true);
typeOf(meanBy(orders, (o) => o.total)).is<number | undefined>(true);
// @ts-expect-error: text has no sum
sumBy(users, (u) => u.name);

typeOf(seq(users).antiJoin(orders, idOf, userOf).toArray()).is<User[]>(true);
typeOf(seq(users).hashJoin(orders, idOf, userOf, { kind: "full" }).toArray())
  .is<(readonly [User | undefined, Order | undefined])[]>(true);
typeOf(seq(orders).sumBy((o) => o.total)).is<number>(true);
typeOf(seq(orders).meanBy((o) => o.cents)).is<number | undefined>(true);
// @ts-expect-error: text never equals a number
seq(users).semiJoin(orders, (u) => u.name, userOf);
