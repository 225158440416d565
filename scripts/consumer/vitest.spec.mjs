import { processError } from "@vitest/utils/error";
import { expect, test } from "vitest";
import * as kit from "@tuplekit/std";
import { Tuple as Classic } from "@tuplekit/std/tuple/classic";
import { Tuple as Fantasy } from "@tuplekit/std/pair/fantasy";
import testAssertion from "./assertions.cjs";

for (const name of ["toEqual", "toStrictEqual"]) {
  testAssertion({
    name,
    assertEqual: (a, b) => expect(a)[name](b),
    alarms: ["order"],
    skip: /SharedRowQueue/,
    // The message is cut short, and the reporter adds this diff.
    textOf: (error) => processError(error).diff,
    test,
  }, { kit, Classic, Fantasy });
}
