/**
 * Pairs, and two kinds of pair that destructuring narrows: a {@linkcode Result}
 * is `[value, error]`, and an {@linkcode Option} is `[value, present]`.
 *
 * ```ts
 * import { attempt } from "@tuplekit/std/pair";
 * import { assertEquals } from "@std/assert";
 *
 * const [url, error] = attempt(() => new URL("https://example.com/a"));
 * if (error) throw error;
 * assertEquals(url.pathname, "/a");
 * ```
 *
 * @module
 */

export { attempt } from "./attempt.ts";
export { curry, uncurry } from "./curry.ts";
export { errorChain, rootCause, unwrapError } from "./error_chain.ts";
export { flatMapOption, mapOption, orOption } from "./map_option.ts";
export { bimap, mapFst, mapSnd } from "./map_pair.ts";
export {
  allResults,
  flatMapResult,
  flatMapResultAsync,
  mapResult,
  orResult,
} from "./map_result.ts";
export { must, mustFail, valueOr, valueOrElse } from "./must.ts";
export { isNone, isSome, none, optionOf, some, toOption } from "./option.ts";
export { fst, pair, snd, swap } from "./pair.ts";
export { err, isErr, isOk, ok, resultOf } from "./result.ts";
export { timed } from "./timed.ts";
export type { Option, Pair, Result } from "./types.ts";
