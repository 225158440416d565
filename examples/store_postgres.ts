import { Buffer } from "node:buffer";
import pg from "pg";
import type { Store } from "./store.ts";

/**
 * PostgreSQL orders a `bytea` bytewise, whatever the collation. The table is
 * temporary, and is made in a transaction that is never committed.
 */
export async function open(url: string): Promise<Store> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: 10_000,
  });
  await client.connect();
  try {
    await client.query(
      "BEGIN; CREATE TEMPORARY TABLE tuple_index (key bytea PRIMARY KEY)",
    );
  } catch (error) {
    await client.end();
    throw error;
  }
  return {
    name: "PostgreSQL",
    async add(keys) {
      await client.query(
        "INSERT INTO pg_temp.tuple_index SELECT unnest($1::bytea[]) ON CONFLICT DO NOTHING",
        [keys.map((key) => Buffer.from(key))],
      );
    },
    async scan([start, end], limit) {
      const { rows } = await client.query(
        "SELECT key FROM pg_temp.tuple_index WHERE key >= $1 AND key < $2 ORDER BY key LIMIT $3",
        [Buffer.from(start), Buffer.from(end), limit ?? null],
      );
      return rows.map((row: { key: Buffer }) => row.key);
    },
    close: () => client.end(),
  };
}
