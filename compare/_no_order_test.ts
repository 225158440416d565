import { assert, assertEquals, assertThrows } from "@std/assert";
import { Long, ObjectId } from "bson";
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import { DateTime } from "luxon";
import moment from "moment";
import { Money } from "../internal/_test_values.ts";
import { record } from "../tuple/mod.ts";
import { collated, compare, desc, nullsLast } from "./mod.ts";

function assertAdvises(a: unknown, b: unknown, advice: string) {
  assertThrows(() => compare(a, b), TypeError, advice);
  assertThrows(() => compare([1, desc(b)], [1, desc(a)]), TypeError, advice);
}

Deno.test("compare() names a member by which another library's class sorts rightly", () => {
  const classes: [(n: number) => object, string][] = [
    [(n) => DateTime.fromMillis(n), "valueOf()"],
    [(n) => dayjs(n), "valueOf()"],
    [(n) => moment(n), "valueOf()"],
    [(n) => new Decimal(n), "toNumber()"],
    [(n) => Long.fromNumber(n), "toBigInt()"],
    [(n) => ObjectId.createFromTime(n), "toHexString()"],
    [(n) => new URL(`https://example.com/${n.toString(16)}`), "href"],
  ];
  for (const [make, member] of classes) {
    assertAdvises(make(9), make(10), `Order by its ${member}`);
    assertAdvises(null, make(10), `Order by its ${member}`);
    const [nine, ten] = [make(9), make(10)].map((object) => {
      const found = Reflect.get(object, member.replace("()", ""));
      return member.endsWith("()") ? found.call(object) : found;
    });
    assertEquals(compare(nine, ten), -1);
  }
});

Deno.test("compare() says to use a tuple for a plain object or a record", () => {
  assertAdvises(
    { x: 1, "y z": 2, href: "" },
    { x: 2, "y z": 2, href: "" },
    'Use a tuple of the fields, such as [item.x, item["y z"]]',
  );
  const { message } = assertThrows(
    () => compare(Object.create(null), {}),
    TypeError,
  );
  assert(message.endsWith("Use a tuple of the fields"), message);

  const marked = (id: number) => record({ id, compareTo: Math.sign });
  assertEquals(compare([marked(1), 1], [marked(1), 2]), -1);
  assertAdvises(
    marked(1),
    marked(2),
    "a record has no order (the other value is a record). Use a tuple of the fields",
  );
});

Deno.test("compare() says what to do about other values with no order", () => {
  class Guarded {
    valueOf(): never {
      throw new Error("Do not use < on this");
    }
  }
  assertAdvises(new Guarded(), new Guarded(), "or add compareTo()");
  assertAdvises(new Set(), new Set(), "or add compareTo()");
  assertAdvises(Promise.resolve(1), Promise.resolve(2), "Await it first");
  assertAdvises(Math.min, Symbol(), "Leave it out of the key");
  assertAdvises(new Money(1), 1, "Convert both to one type");
  assertAdvises(
    1,
    nullsLast(1),
    "nullsLast(...) and the number 1 have no order between them. Wrap this part",
  );
  const by = (locale: string) => collated("a", new Intl.Collator(locale));
  assertAdvises(by("de"), by("sv"), "Use one collator");
});
