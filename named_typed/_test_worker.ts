import {
  namedTypedTuple,
  SharedRowQueue,
  type TableHandle,
  TypedTable,
} from "./mod.ts";

export type Job =
  | { job: "nothing" }
  | { job: "table"; handle: TableHandle }
  | {
    job: "produce";
    buffer: SharedArrayBuffer;
    blocking: boolean;
    id: number;
    count: number;
  }
  | { job: "consume"; buffer: SharedArrayBuffer; blocking: boolean };

async function run(job: Job): Promise<unknown> {
  if (job.job === "nothing") return null;
  if (job.job === "table") {
    const table = TypedTable.wrap(namedTypedTuple(["x", "y"]), job.handle);
    for (const row of table) row.x += row.y;
    return table.toHandle();
  }
  const Row = namedTypedTuple(["id", "serial", "check"]);
  const queue = new SharedRowQueue(Row, { buffer: job.buffer });
  if (job.job === "produce") {
    for (let serial = 0; serial < job.count; serial++) {
      const row = [job.id, serial, serial * 7 + job.id];
      if (job.blocking) queue.pushSync(row);
      else await queue.push(row);
    }
    return null;
  }
  const received = new TypedTable(Row);
  if (job.blocking) { for (const row of queue) received.push(row); }
  else for await (const row of queue) received.push(row);
  return received.toHandle();
}

const scope = self as unknown as Worker;
scope.onmessage = async ({ data }) => scope.postMessage(await run(data));
