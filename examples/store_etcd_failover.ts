// Loads the flights into a cluster, and KILLS ITS LEADER halfway. .ci/stores runs
// this on a cluster of its own.
// Arguments: the cluster's URL, and the process id of each member, in that order.
import assert from "node:assert/strict";
import { chunk, decodeKey, difference, keyRange } from "@tuplekit/std";
import { flightKeys, queryFlights } from "./flight_queries.ts";
import { connect, hostsOf, open, throughElection } from "./store_etcd.ts";

const [url = "", ...pids] = Deno.args;
const hosts = hostsOf(url);
assert.equal(pids.length, hosts.length, "Give a process id for each member");

/** The one of these members that says that it leads. Waits out an election. */
async function leaderOf(members: string[]): Promise<string> {
  for (let tries = 0; tries < 300; tries++) {
    for (const host of members) {
      const client = connect([host]);
      const { leader, header } = await throughElection(() =>
        client.maintenance.status()
      ).finally(() => client.close());
      if (leader === header.member_id) return host;
    }
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  throw new Error("The cluster has no leader");
}

const store = await open(url);
try {
  const batches = chunk(flightKeys, 50);
  const half = batches.length / 2;
  for (const batch of batches.slice(0, half)) await store.add(batch);

  // Eight writers are at work when it dies: the first to be answered kills it.
  const leader = await leaderOf(hosts);
  const writes = batches.slice(half, half + 8).map((keys) => store.add(keys));
  await Promise.race(writes);
  Deno.kill(Number(pids[hosts.indexOf(leader)]), "SIGKILL");
  await Promise.all(writes);
  for (const batch of batches.slice(half + 8)) await store.add(batch);
  const successor = await leaderOf(difference(hosts, [leader]));

  // No batch was sent again once it was acknowledged.
  const stored = (await store.scan(keyRange([]))).map(decodeKey);
  assert.deepEqual(difference(flightKeys.map(decodeKey), stored), []);
  console.log(
    `Killed the leader ${leader}. Under ${successor}, etcd holds all ${stored.length} acknowledged flights, as SortedMap does`,
  );
  await queryFlights(store);
} finally {
  await store.close();
}
