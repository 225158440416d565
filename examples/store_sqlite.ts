import { DatabaseSync } from "node:sqlite";
import type { Store } from "./store.ts";

/** SQLite orders a BLOB bytewise. */
export function open(): Store {
  const db = new DatabaseSync(":memory:");
  db.exec("CREATE TABLE tuple_index (key BLOB PRIMARY KEY) WITHOUT ROWID");
  const insert = db.prepare(
    "INSERT INTO tuple_index VALUES (?) ON CONFLICT DO NOTHING",
  );
  const select = db.prepare(
    "SELECT key FROM tuple_index WHERE key >= ? AND key < ? ORDER BY key LIMIT ?",
  );
  return {
    name: "SQLite",
    add: (keys) => Promise.resolve(keys.forEach((key) => insert.run(key))),
    scan: ([start, end], limit = -1) =>
      Promise.resolve(
        select.all(start, end, limit).map(({ key }) => key as Uint8Array),
      ),
    close: () => Promise.resolve(db.close()),
  };
}
