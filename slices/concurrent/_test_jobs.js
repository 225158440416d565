// Functions for the tests to run on threads, in every runtime.
export default (item, index) => [item, index];
export const isOdd = (row) => row.n % 2;
export const join = (a, b) => Promise.resolve(a + b);
export const notAFunction = 1;
export const giveFunction = () => isOdd;

const id = crypto.randomUUID();
export const threadId = () => id;

export const late = (ms) =>
  new Promise((resolve) => setTimeout(resolve, ms, ms));

export function fail(n) {
  if (n !== 3) return n;
  throw Object.assign(new RangeError("three"), { code: "E3", retry: isOdd });
}

export function failNamed() {
  throw Object.assign(new Error("named"), { name: "JobError" });
}

export const failPlainly = (value) => Promise.reject(value ?? isOdd);
export const failAll = () => Promise.any([Promise.reject(new Error("inner"))]);
export const failInHost = () => atob("*");

/** Prints numbered lines on both streams, and then ends as it is told. */
export function print({ lines, end, printed }) {
  for (let i = 0; i < lines; i++) {
    console.log(`out ${i} é`);
    console.error(`err ${i} é`);
  }
  if (printed) Atomics.store(printed, 0, 1);
  return { fail: failNamed, exit, crash, spin }[end]?.();
}

export const thenable = (value) => ({ then: (resolve) => resolve(value) });

/** Runs code in a realm of its own. */
export async function inOtherRealm(code) {
  return (await import("node:vm")).runInNewContext(code);
}

export function exit() {
  if (globalThis.process) globalThis.process.exit(3);
  else globalThis.close();
  return new Promise(() => {});
}

export function close() {
  globalThis.close();
  return new Promise(() => {});
}

export function crash() {
  return new Promise(() =>
    setTimeout(() => {
      throw new Error("stray");
    })
  );
}

export function rejectElsewhere() {
  Promise.reject(new Error("stray"));
  return new Promise(() => {});
}

/** Counts in shared memory for as long as the thread lives. */
export function tick(counter) {
  setInterval(() => Atomics.add(counter, 0, 1), 1);
  return late(10);
}

/** Counts, then holds its thread for a while without yielding. */
export function block(counter) {
  Atomics.add(counter, 0, 1);
  Atomics.wait(counter, 0, Atomics.load(counter, 0), 2);
}

export function spin() {
  for (;;);
}
