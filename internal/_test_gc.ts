// Forced garbage collection for tests, with no command-line flag.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

const FEWEST_TURNS = 4;
const MOST_TURNS = 200;

/**
 * Collects garbage over a few turns, so that finalizers run too.
 *
 * The engine may hold an object a while longer, as when it is compiling a function
 * that used it. So a test that expects a release passes that expectation as `until`:
 * collecting goes on until it holds, or for so long that the object has leaked.
 */
export async function collectGarbage(
  until: () => boolean = () => true,
): Promise<void> {
  setFlagsFromString("--expose-gc");
  const gc = runInNewContext("gc");
  for (let turn = 1; turn <= MOST_TURNS; turn++) {
    await new Promise((resolve) => setTimeout(resolve, 0));
    gc();
    if (turn >= FEWEST_TURNS && until()) return;
  }
}

/** Collects garbage until all of `refs` are empty, or else have leaked. */
export function collectTargets(refs: WeakRef<object>[]): Promise<void> {
  return collectGarbage(() => refs.every((ref) => !ref.deref()));
}
