/**
 * Async work with a limit on how much runs at once. Threads are in
 * `/slices/parallel`.
 *
 * @module
 */

export {
  type ConcurrentOptions,
  mapConcurrent,
  mapConcurrentSettled,
} from "./map_concurrent.ts";
export { runTasks, runTasksSettled } from "./run_tasks.ts";
