/**
 * A double-ended queue, a priority queue, and a map whose keys leave by priority.
 *
 * @module
 */

export { Deque } from "./deque.ts";
export { PriorityMap } from "./priority_map.ts";
export { PriorityQueue, type PriorityQueueOptions } from "./priority_queue.ts";
