/// <reference lib="dom" />
import { lessThan } from "@tuplekit/std";
import type { Store } from "./store.ts";

/**
 * IndexedDB orders binary keys bytewise, and gives them back as ArrayBuffers.
 * The database has a random name.
 */
export async function open(): Promise<Store> {
  const opening = indexedDB.open(`tuplekit-example:${crypto.randomUUID()}`);
  opening.onupgradeneeded = () => opening.result.createObjectStore("index");
  const db = await resultOf(opening);
  return {
    name: "IndexedDB",
    add: (keys) =>
      new Promise((resolve, reject) => {
        const transaction = db.transaction("index", "readwrite");
        transaction.oncomplete = () => resolve();
        transaction.onabort = () => reject(transaction.error);
        for (const key of keys) transaction.objectStore("index").put(null, key);
      }),
    async scan([start, end], limit) {
      // IDBKeyRange refuses bounds that hold nothing.
      if (!lessThan(start, end)) return [];
      const range = IDBKeyRange.bound(start, end, false, true);
      const index = db.transaction("index").objectStore("index");
      return await resultOf(index.getAllKeys(range, limit)) as ArrayBuffer[];
    },
    async close() {
      db.close();
      await resultOf(indexedDB.deleteDatabase(db.name));
    },
  };
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
