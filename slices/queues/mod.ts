/**
 * A double-ended queue and a priority queue.
 *
 * @module
 */

export { Deque } from "./deque.ts";
export { PriorityQueue, type PriorityQueueOptions } from "./priority_queue.ts";
