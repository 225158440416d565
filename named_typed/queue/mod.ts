/**
 * A bounded queue of named typed tuples that threads share.
 *
 * @module
 */

export { SharedRowQueue } from "./shared_row_queue.ts";
