// What the tests run on worker threads.
export const length = ([x, y]) => Math.hypot(x, y);
export const add = (a, b) => a + b;

export function refuse(code) {
  throw Object.assign(new Error("no"), { name: "Refusal", code });
}
