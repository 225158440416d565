import type { Job } from "./_test_worker.ts";

let checked: Promise<unknown> | undefined;

/** Runs one job in a new worker, and gives its reply. */
export async function runWorker<T>(
  job: Job,
  transfer: Transferable[] = [],
): Promise<T> {
  // Workers that start together would each type-check the module, for seconds.
  await (checked ??= start({ job: "nothing" }, []));
  return start(job, transfer);
}

function start<T>(job: Job, transfer: Transferable[]): Promise<T> {
  const worker = new Worker(import.meta.resolve("./_test_worker.ts"), {
    type: "module",
  });
  return new Promise<T>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = reject;
    worker.postMessage(job, transfer);
  }).finally(() => worker.terminate());
}
