// The rules of each store that docs/storage.md gives. Tests SQLite, Deno KV, and
// any servers whose URLs follow `--`. .ci/stores starts some.
import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import {
  decodeKey,
  desc,
  encodeKey,
  fingerprint,
  keyRange,
} from "@tuplekit/std";
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { DatabaseSync } from "node:sqlite";
import type { Etcd3, Namespace } from "etcd3";
import pg from "pg";
import { connect, hostsOf } from "./store_etcd.ts";
import { openStore } from "./store_open.ts";

/** A fingerprint with its top bit set, as half of them have. */
const LARGE = fingerprint(["SFO", "LAX"]);

/** Bytes that do not compress. */
function noise(length: number): Uint8Array<ArrayBuffer> {
  const hash = createHash("shake256", { outputLength: length });
  return Uint8Array.from(hash.update("").digest());
}

Deno.test("SQLite takes a fingerprint only as a signed integer", () => {
  const db = new DatabaseSync(":memory:");
  const echo = db.prepare("SELECT ? AS n");
  echo.setReadBigInts(true);
  assertThrows(() => echo.get(LARGE), Error, "too large");
  const { n } = echo.get(BigInt.asIntN(64, LARGE))!;
  assertEquals(BigInt.asUintN(64, n as bigint), LARGE);
  db.close();
});

Deno.test("Deno KV refuses some kinds of part, and long keys", async () => {
  using kv = await Deno.openKv(":memory:");
  for (const part of [null, undefined, new Date(0), [1], desc(1)]) {
    await assertRejects(() => kv.set([part as never], 0), TypeError);
  }
  await assertRejects(() => kv.set([], 0), Error, "empty");
  // It adds two bytes to a part, and one for each zero in it.
  await kv.set([new Uint8Array(2046).fill(1)], 0);
  await kv.set([new Uint8Array(1023)], 0);
  for (const part of [new Uint8Array(2047).fill(1), new Uint8Array(1024)]) {
    await assertRejects(() => kv.set([part], 0), Error, "2048 bytes");
  }
});

Deno.test("Deno KV scans any key that is given as one part of bytes", async () => {
  using kv = await Deno.openKv(":memory:");
  for (const key of [["a", desc(1)], ["b"], ["a"], ["a", desc(2)]]) {
    await kv.set([encodeKey(key)], 0);
  }
  const [start, end] = keyRange(["a"]);
  const found = await Array.fromAsync(
    kv.list({ start: [start], end: [end] }),
    ({ key }) => decodeKey(key[0] as Uint8Array),
  );
  assertEquals(found, [["a"], ["a", 2], ["a", 1]]);
});

Deno.test("Deno KV tells -0 from 0, and its prefix leaves out the prefix itself", async () => {
  using kv = await Deno.openKv(":memory:");
  for (const key of [["a"], ["a", 0], ["a", -0]]) await kv.set(key, 0);
  const found = await Array.fromAsync(kv.list({ prefix: ["a"] }));
  assertEquals(found.map(({ key }) => key.length), [2, 2]);
});

for (const url of Deno.args.filter((url) => url.startsWith("postgres"))) {
  Deno.test("PostgreSQL takes a fingerprint only as a signed integer", async () => {
    const client = new pg.Client({ connectionString: url });
    await client.connect();
    try {
      const echo = (n: bigint) => client.query("SELECT $1::bigint AS n", [n]);
      await assertRejects(() => echo(LARGE), Error, "out of range");
      const { rows: [{ n }] } = await echo(BigInt.asIntN(64, LARGE));
      assertEquals(BigInt.asUintN(64, BigInt(n)), LARGE);
    } finally {
      await client.end();
    }
  });

  Deno.test("PostgreSQL indexes a key of 2,692 bytes, and a longer one only if it compresses", async () => {
    const store = await openStore(url);
    try {
      await store.add([noise(2692), new Uint8Array(10_000)]);
      await assertRejects(() => store.add([noise(2693)]), Error, "2704");
    } finally {
      await store.close();
    }
  });
}

for (const url of Deno.args.filter((url) => url.startsWith("redis"))) {
  Deno.test("ioredis needs a Buffer going in, and a Buffer method coming out", async () => {
    // deno-lint-ignore no-import-prefix
    const { Redis } = await import("npm:ioredis@6.2.0");
    const redis = new Redis(url);
    const set = `tuplekit-example:${crypto.randomUUID()}`;
    const key = encodeKey([desc(true)]);
    const stored = () => redis.zrangebylexBuffer(set, "-", "+");
    try {
      await redis.zadd(set, 0, key as never);
      assertEquals((await stored()).map(String), ["65,216,255"]);
      await redis.del(set);

      await redis.zadd(set, 0, Buffer.from(key));
      assertEquals((await stored()).map(decodeKey), [[true]]);
      const [text] = await redis.zrangebylex(set, "-", "+");
      assert(text!.includes("\ufffd"));
    } finally {
      await redis.del(set);
      await redis.quit();
    }
  });

  Deno.test("the redis package refuses a Uint8Array that is no Buffer", async () => {
    const { createClient } = await import("redis");
    const client = await createClient({ url }).connect();
    try {
      const bytes = encodeKey([true]) as never;
      await assertRejects(() => client.echo(bytes), TypeError, "Buffer");
    } finally {
      client.destroy();
    }
  });
}

for (const url of Deno.args.filter((url) => url.startsWith("etcd"))) {
  /** Runs a test with a client that sees only the keys under a random name. */
  const test = (
    name: string,
    run: (etcd: Namespace, root: Etcd3) => Promise<void>,
  ) =>
    Deno.test(name, async () => {
      const client = connect(hostsOf(url));
      const prefix = `tuplekit-example:${crypto.randomUUID()}/`;
      try {
        await run(client.namespace(prefix), client);
      } finally {
        await client.delete().prefix(prefix).exec().finally(() =>
          client.close()
        );
      }
    });

  test(
    "etcd refuses the empty key, but not under a name",
    async (etcd, root) => {
      const [start, end] = keyRange([]).map((bytes) => Buffer.from(bytes));
      const range = { start: start!, end: end! };
      await assertRejects(
        () => root.getAll().inRange(range).count(),
        Error,
        "key is not provided",
      );
      await etcd.put(Buffer.from(encodeKey([]))).value("");
      await etcd.put(Buffer.from(encodeKey([true]))).value("");
      const found = await etcd.getAll().inRange(range).keyBuffers();
      assertEquals(found.map(decodeKey), [[], [true]]);
    },
  );

  test("etcd refuses a transaction of 129 operations or with a key twice, and a request of 1.5 MiB", async (etcd) => {
    const put = (keys: (string | Buffer)[]) =>
      etcd.if("none", "Version", "==", 0)
        .then(...keys.map((key) => etcd.put(key).value(""))).commit();
    const many = Array.from({ length: 129 }, (_, i) => String(i));
    await put(many.slice(1));
    await assertRejects(() => put(many), Error, "too many operations");
    await assertRejects(() => put(["a", "a"]), Error, "duplicate key");
    await put([Buffer.alloc(1.49 * 2 ** 20 | 0)]);
    await assertRejects(
      () => put([Buffer.alloc(1.5 * 2 ** 20)]),
      Error,
      "too large",
    );
  });

  test("etcd3 needs keyBuffers coming out, and its prefix matches bytes", async (etcd) => {
    const bytes = encodeKey(["a"]);
    await etcd.put(Buffer.from(encodeKey(["a\0"]))).value("");
    const found = () => etcd.getAll().prefix(Buffer.from(bytes));
    assertEquals((await found().keyBuffers()).map(decodeKey), [["a\0"]]);
    assert((await found().keys())[0]!.includes("\ufffd"));
  });
}
