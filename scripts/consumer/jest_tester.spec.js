// Jest with the equality tester of docs/tools.md.
const kit = require("@tuplekit/std");
const { Tuple: Classic } = require("@tuplekit/std/tuple/classic");
const { Tuple: Fantasy } = require("@tuplekit/std/pair/fantasy");
const testAssertion = require("./assertions.cjs");

require("./add_tester.cjs")(expect);
testAssertion({
  name: "toEqual",
  assertEqual: (a, b) => expect(a).toEqual(b),
  test,
}, { kit, Classic, Fantasy });
