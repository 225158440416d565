// The joins and totals beside SQLite, on real films with gaps.
import { DatabaseSync } from "node:sqlite";
import { assert, assertEquals } from "@std/assert";
import { movies } from "../examples/movie_data.ts";
import {
  antiJoin,
  groupBy,
  hashJoin,
  meanBy,
  semiJoin,
  seq,
  sumBy,
} from "./mod.ts";

const films = movies.map((movie, id) => ({ id, ...movie }));
type Film = typeof films[number];

function query(sql: string): unknown[][] {
  const db = new DatabaseSync(":memory:");
  try {
    db.exec(`
      CREATE TABLE films (id, title, director, genre, distributor, rating, gross);
      CREATE VIEW l AS SELECT * FROM films WHERE id % 5 = 0;
      CREATE VIEW r AS SELECT * FROM films WHERE id % 3 = 0`);
    const insert = db.prepare("INSERT INTO films VALUES (?, ?, ?, ?, ?, ?, ?)");
    for (const film of films) insert.run(...Object.values(film));
    return db.prepare(sql).all().map((row) => Object.values(row));
  } finally {
    db.close();
  }
}

const left = films.filter(({ id }) => id % 5 === 0);
const right = films.filter(({ id }) => id % 3 === 0);

const KEYS: Record<string, (film: Film) => unknown> = {
  director: (f) => f.director,
  "director, genre": (f) => [f.director, f.genre],
  "distributor, genre, rating": (f) => [[f.distributor, f.genre], f.rating],
};

for (const [columns, keyOf] of Object.entries(KEYS)) {
  for (const matchMissing of [false, true]) {
    const operator = matchMissing ? "IS" : "=";
    const on = columns.split(", ").map((c) => `l.${c} ${operator} r.${c}`).join(
      " AND ",
    );

    Deno.test(`the joins agree with SQLite's on ${on}`, () => {
      for (const kind of ["inner", "left", "full"] as const) {
        const expected = query(`
          SELECT l.id AS a, r.id AS b FROM l ${kind} JOIN r ON ${on}
          ORDER BY a NULLS LAST, b`);
        const options = { kind, matchMissing };
        const rows = hashJoin(left, right, keyOf, keyOf, options);
        assertEquals(
          rows.map((row) => row.map((film) => film?.id ?? null)),
          expected,
        );
        assertEquals(
          [...seq(left).hashJoin(right, keyOf, keyOf, options)],
          rows,
        );
      }
      for (
        const [join, test] of [[semiJoin, "EXISTS"], [
          antiJoin,
          "NOT EXISTS",
        ]] as const
      ) {
        const expected = query(
          `SELECT id FROM l WHERE ${test} (SELECT 1 FROM r WHERE ${on}) ORDER BY id`,
        );
        assert(expected.length > 0);
        const kept = join(left, right, keyOf, keyOf, { matchMissing });
        assertEquals(kept.map(({ id }) => [id]), expected);
      }
    });
  }
}

Deno.test("sumBy() and meanBy() agree with SQLite's TOTAL and AVG to the last digit", () => {
  for (const column of ["genre", "director"] as const) {
    const rows = [...groupBy(films, (film) => film[column])].map((
      [key, group],
    ) => [
      key,
      sumBy(group, (film) => film.rating),
      meanBy(group, (film) => film.rating) ?? null,
      Number(sumBy(group, (film) => BigInt(film.gross))),
      meanBy(group, (film) => BigInt(film.gross)),
    ]);
    assertEquals<unknown>(
      rows,
      query(`
      SELECT ${column}, TOTAL(rating), AVG(rating), SUM(gross), AVG(gross)
      FROM films GROUP BY ${column} ORDER BY MIN(id)`),
    );
  }
});
