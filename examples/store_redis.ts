import { Buffer } from "node:buffer";
import { createClient, RESP_TYPES } from "redis";
import type { Store } from "./store.ts";

/**
 * Redis orders the members of a sorted set bytewise when their scores are equal.
 * The set has a random name, and expires even if this process is killed.
 */
export async function open(url: string): Promise<Store> {
  const client = await createClient({
    url,
    socket: { reconnectStrategy: false },
  }).connect();
  // By default, replies are decoded as text, which would damage the keys.
  const binary = client.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer });
  const set = `tuplekit-example:${crypto.randomUUID()}`;
  return {
    name: "Redis",
    async add(keys) {
      if (keys.length === 0) return;
      const members = keys.map((key) => ({
        score: 0,
        value: Buffer.from(key),
      }));
      await client.multi().zAdd(set, members).expire(set, 600).exec();
    },
    scan: ([start, end], limit = -1) =>
      binary.zRange(
        set,
        Buffer.concat([Buffer.from("["), start]),
        Buffer.concat([Buffer.from("("), end]),
        { BY: "LEX", LIMIT: { offset: 0, count: limit } },
      ),
    async close() {
      await client.del(set);
      await client.close();
    },
  };
}
