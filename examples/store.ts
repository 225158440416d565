/** An ordered set of byte keys, which is all that an index needs of a database. */
export interface Store {
  name: string;
  add(keys: Uint8Array[]): Promise<void>;
  /** The first `limit` keys from `start` up to, but not including, `end`, or all. */
  scan(
    start: Uint8Array,
    end: Uint8Array,
    limit?: number,
  ): Promise<Uint8Array[]>;
  /** Removes what was added, and disconnects. */
  close(): Promise<void>;
}

/** The least bytes that come after a key, where the next page starts. */
export function justAfter(key: Uint8Array): Uint8Array {
  const next = new Uint8Array(key.length + 1);
  next.set(key);
  return next;
}

/**
 * Opens an empty scratch index on the server at `url`, or in SQLite in memory if
 * there is none. Nothing that is already in the database is touched.
 */
export async function openStore(url?: string): Promise<Store> {
  if (url === undefined) return (await import("./store_sqlite.ts")).open();
  if (/^postgres(ql)?:\/\//.test(url)) {
    return (await import("./store_postgres.ts")).open(url);
  }
  if (/^rediss?:\/\//.test(url)) {
    return (await import("./store_redis.ts")).open(url);
  }
  // The URL is not repeated, since it may hold a password.
  throw new TypeError(
    "Cannot open the store: the URL must begin with postgres:// or redis://",
  );
}
