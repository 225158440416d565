import { assertRefusesCallback } from "../internal/_test_refusals.ts";
import * as pair from "./mod.ts";

Deno.test("a callback that would be ignored is refused, with what to write", () => {
  const { ok, some } = pair;
  assertRefusesCallback(pair.attempt, [ok], "valueOrElse(attempt(fn)");
  assertRefusesCallback(pair.allResults, [[]], "allResults(items.map(fn))");
  assertRefusesCallback(pair.mapResult, [ok(), ok], "valueOrElse");
  assertRefusesCallback(pair.flatMapResult, [ok(), ok], "valueOrElse");
  assertRefusesCallback(pair.mapOption, [some(1), some], "valueOrElse");
  assertRefusesCallback(pair.flatMapOption, [some(1), some], "valueOrElse");
  assertRefusesCallback(pair.must, [ok()], "valueOrElse");
  assertRefusesCallback(pair.mapFst, [[1, 2], ok], "bimap");
  assertRefusesCallback(pair.mapSnd, [[1, 2], ok], "bimap");
  assertRefusesCallback(pair.timed, [ok], "= timed(fn)");
});
