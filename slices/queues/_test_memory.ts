import process from "node:process";
import { collectGarbage } from "../../internal/_test_gc.ts";

/** How many bytes the result of `make` keeps alive. */
export async function bytesKeptBy(make: () => unknown): Promise<number> {
  const held = [make()];
  const withIt = await liveBytes();
  held.pop();
  return withIt - await liveBytes();
}

async function liveBytes(): Promise<number> {
  await collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
