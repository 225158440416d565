// etcd3 asks for any version of these types, and Deno would check all code with the newest.
import type {} from "node-types";
import { Buffer } from "node:buffer";
import { setTimeout } from "node:timers/promises";
import { chunk, unique } from "@tuplekit/std";
import { Etcd3, EtcdLeaseInvalidError, isRecoverableError } from "etcd3";
import type { Store } from "./store.ts";

/** The members in `etcd://HOST:PORT,HOST:PORT,HOST:PORT`. */
export function hostsOf(url: string): string[] {
  const hosts = url.replace(/^etcd:\/\/|\/$/g, "").split(",");
  if (hosts.every((host) => /^[^@/]+:\d+$/.test(host))) return hosts;
  throw new TypeError(
    "Cannot open the store: write etcd://HOST:PORT, with a comma between members",
  );
}

/** A client whose calls give up on a member that does not answer. */
export function connect(hosts: string[]): Etcd3 {
  return new Etcd3({
    hosts,
    defaultCallOptions: () => ({ deadline: Date.now() + 15_000 }),
  });
}

/**
 * etcd orders keys bytewise. Ours lie under a random name, which also gives the
 * empty key a form, and under a lease, which ends even if this process is killed.
 */
export async function open(url: string): Promise<Store> {
  const client = connect(hostsOf(url));
  const name = Buffer.from(`tuplekit-example:${crypto.randomUUID()}/`);
  const named = (key: Uint8Array) => Buffer.concat([name, key]);
  const { ID: lease } = await client.leaseClient.leaseGrant({ TTL: 600 })
    .catch((error) => {
      client.close();
      throw error;
    });
  return {
    name: "etcd",
    async add(keys) {
      // A transaction holds at most 128 operations, and no key twice.
      for (const batch of chunk(unique(keys), 128)) {
        const success = batch.map((key) => ({
          request_put: { key: named(key), lease },
        }));
        await throughElection(() => client.kv.txn({ success }));
      }
    },
    async scan([start, end], limit) {
      const { kvs } = await throughElection(() =>
        client.kv.range({ key: named(start), range_end: named(end), limit })
      );
      return kvs.map(({ key }) => key.subarray(name.length));
    },
    async close() {
      try {
        await throughElection(() =>
          client.leaseClient.leaseRevoke({ ID: lease })
        );
      } catch (error) {
        // An attempt that got no answer may have ended the lease already.
        if (!(error instanceof EtcdLeaseInvalidError)) throw error;
      } finally {
        client.close();
      }
    },
  };
}

/**
 * Repeats a call for up to a minute while the cluster has no leader. A call that
 * failed may still have been applied, so it must do no harm twice.
 */
export async function throughElection<T>(call: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + 60_000;
  for (;;) {
    try {
      return await call();
    } catch (error) {
      // The client also rests a member for some seconds after three failures.
      const passing = isRecoverableError(error as Error) ||
        "isBrokenCircuitError" in (error as Error);
      if (!passing || Date.now() > deadline) throw error;
      await setTimeout(200);
    }
  }
}
