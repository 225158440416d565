import { type Cases, type Example, via } from "../_test_examples.ts";

const fn = (...args: unknown[]) => args;
const cause = new Error("disk full");
const wraps = (message: string) =>
  via((error: Error) => [error.message, error.cause === cause], [
    message,
    true,
  ]);

/** Notes whether `fn` had run when the idiom returned, and then waits for it. */
function delayed(milliseconds: number): Example {
  const { promise, resolve } = Promise.withResolvers<string>();
  let hasRun = false;
  const fn = () => {
    hasRun = true;
    resolve("ran");
  };
  return [
    { fn, milliseconds },
    via(async () => [hasRun, await promise], [false, "ran"]),
  ];
}

export const gofnUtilities: Cases = {
  "All, Any": [
    [{ items: [1, "1", 0.5] }, true, true],
    [{ items: [1, "", -1] }, false, true],
    [{ items: [0, "", 0n] }, false, false],
    [{ items: [] }, true, false],
  ],
  "Abs": [
    [{ n: -123 }, 123],
    [{ n: 123 }, 123],
    [{ n: 1n - 2n ** 63n }, 2n ** 63n - 1n],
  ],
  "ExecDelay": [delayed(3), delayed(0)],
  "Bind<N>Arg<M>Ret": [
    [{ fn, a: 100, b: "hi" }, via((bound: typeof fn) => bound(), [100, "hi"])],
    [{ fn, a: null, b: [] }, via((bound: typeof fn) => bound(), [null, []])],
  ],
  "Partial<N>Arg<M>Ret": [
    [{ fn, a: 100 }, via((bound: typeof fn) => bound("hi"), [100, "hi"])],
    [{ fn, a: [] }, via((bound: typeof fn) => bound(), [[]])],
  ],
  "ErrWrap": [
    [{ cause, message: "cannot save" }, wraps("disk full: cannot save")],
    [{ cause, message: "" }, wraps("disk full: ")],
  ],
  "ErrWrapL": [
    [{ cause, message: "cannot save" }, wraps("cannot save: disk full")],
    [{ cause, message: "%w" }, wraps("%w: disk full")],
  ],
  "Coalesce": [
    [{ items: [0, -1, 2] }, -1],
    [{ items: ["", " ", "s"] }, " "],
    [{ items: ["", ""] }, ""],
  ],
  "If": [[{ test: true, a: 1, b: 2 }, 1], [{ test: false, a: 1, b: 0 }, 0]],
  "Head, Tail": [
    [{ items: [1, "2", 1, "3"] }, 1, "3"],
    [{ items: [] }, undefined, undefined],
  ],
};
