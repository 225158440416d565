// What smoke.mjs runs on worker threads.
export const length = ([x, y]) => Math.hypot(x, y);
export const add = (a, b) => a + b;
