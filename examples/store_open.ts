import type { Store } from "./store.ts";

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
  if (url.startsWith("etcd://")) {
    return (await import("./store_etcd.ts")).open(url);
  }
  // The URL is not repeated, since it may hold a password.
  throw new TypeError(
    "Cannot open the store: the URL must begin with postgres://, redis:// or etcd://",
  );
}
