/**
 * A lazy, typed chain over any iterable.
 *
 * @module
 */

export { type Seq, seq } from "./seq.ts";
