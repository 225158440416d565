/**
 * Canonical tuples, which `===` compares by value.
 *
 * @module
 */

export { intern, type Interned } from "./intern.ts";
