// Interns a million pairs, keeps a thousand, and prints how the heap changed.
import { collectGarbage } from "../../internal/_test_gc.ts";
import { intern } from "./intern.ts";

await collectGarbage();
const before = Deno.memoryUsage().heapUsed;
const kept = Array.from({ length: 1000 }, (_, x) => {
  for (let y = 1; y < 1000; y++) intern(x, y);
  return intern(x, 0);
});
const grown = () => Deno.memoryUsage().heapUsed - before;
const peak = grown();
await collectGarbage(() => grown() < 2e6);
const left = grown();
const same = kept.every((pair, x) => pair === intern(x, 0));
console.log(JSON.stringify({ peak, left, same }));
