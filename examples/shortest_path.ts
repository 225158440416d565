// The shortest way through a maze, by Dijkstra's algorithm.
// Run: deno run examples/shortest_path.ts
import { equals, PriorityQueue, TupleMap } from "@tuplekit/std";

type Point = readonly [x: number, y: number];

// A step costs 1, or 5 into water (~).
const maze = [
  "S..#........~~~.....",
  ".#.#.######.~~~.###.",
  ".#...#....#.~~~.#...",
  ".#####.##.#.....#.##",
  "...~~~..#.#######...",
  "##.####.#...~~~~~~#G",
];
const start: Point = [0, 0];
const goal: Point = [19, 5];

// Points are keys, and tuples order themselves, so the cheapest comes out first.
const cameFrom = new TupleMap<Point, Point | null>();
const frontier = new PriorityQueue<
  [cost: number, at: Point, from: Point | null]
>();
frontier.push([0, start, null]);

for (let next; (next = frontier.pop());) {
  const [cost, at, from] = next;
  if (cameFrom.has(at)) continue;
  cameFrom.set(at, from);
  if (equals(at, goal)) {
    console.log(`The cheapest path costs ${cost}\n`);
    break;
  }
  const [x, y] = at;
  for (const to of [[x + 1, y], [x - 1, y], [x, y + 1], [x, y - 1]] as const) {
    const ground = maze[to[1]]?.[to[0]] ?? "#";
    if (ground !== "#") {
      frontier.push([cost + (ground === "~" ? 5 : 1), to, at]);
    }
  }
}

const picture = maze.map((row) => [...row]);
for (
  let at = cameFrom.get(goal);
  at && !equals(at, start);
  at = cameFrom.get(at)
) {
  picture[at[1]]![at[0]] = "o";
}
console.log(picture.map((row) => row.join("")).join("\n"));
