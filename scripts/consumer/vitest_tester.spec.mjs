// Vitest with the equality tester of docs/tools.md.
import { processError } from "@vitest/utils/error";
import { expect, test } from "vitest";
import * as kit from "@tuplekit/std";
import { Tuple as Classic } from "@tuplekit/std/tuple/classic";
import { Tuple as Fantasy } from "@tuplekit/std/pair/fantasy";
import addTester from "./add_tester.cjs";
import testAssertion from "./assertions.cjs";

addTester(expect);
testAssertion({
  name: "toEqual",
  assertEqual: (a, b) => expect(a).toEqual(b),
  textOf: (error) => processError(error).diff,
  test,
}, { kit, Classic, Fantasy });
