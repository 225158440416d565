// Importing must change no global or built-in prototype, and start nothing.
import assert from "node:assert/strict";
import process from "node:process";
import { subpaths } from "./subpaths.mjs";

/** Every property within three steps of the global object, by its path. */
function world(object = globalThis, path = "globalThis", into = new Map()) {
  for (const key of Reflect.ownKeys(object)) {
    const { value, get } = Object.getOwnPropertyDescriptor(object, key);
    const place = `${path}/${String(key)}`;
    into.set(place, get ?? value);
    if (Object(value) === value && place.split("/").length < 4) {
      world(value, place, into);
    }
  }
  return into;
}

const settled = () => new Promise((resolve) => setImmediate(resolve));
const timers = () =>
  process.getActiveResourcesInfo().filter((name) => /Timeout|Port/.test(name));

await settled();
const before = world();
for (const subpath of subpaths) await import(subpath);
assert.deepEqual(timers(), []);
await settled();
const after = world();

const changed = [...new Set([...before.keys(), ...after.keys()])]
  .filter((place) => !Object.is(before.get(place), after.get(place)));
assert.deepEqual(changed, []);
console.log(`No side effects in ${subpaths.length} subpaths`);
