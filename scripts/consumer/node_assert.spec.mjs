import assert from "node:assert";
import { test } from "node:test";
import * as kit from "@tuplekit/std";
import { Tuple as Classic } from "@tuplekit/std/tuple/classic";
import { Tuple as Fantasy } from "@tuplekit/std/pair/fantasy";
import testAssertion from "./assertions.cjs";

for (const name of ["deepStrictEqual", "deepEqual"]) {
  testAssertion({
    name,
    assertEqual: assert[name],
    test,
  }, { kit, Classic, Fantasy });
}
