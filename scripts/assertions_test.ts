// The checks that consumer/ makes of other assertion libraries, made of std's.
import { assertEquals } from "@std/assert";
import * as kit from "../mod.ts";
import { Tuple as Fantasy } from "../pair/fantasy.ts";
import { Tuple as Classic } from "../tuple/classic.ts";
import testAssertion from "./consumer/assertions.cjs";

// Unlike its stand-in, std reads a prototype's getters, and of a typed array only
// the items.
const isStandIn = import.meta.resolve("@std/assert").endsWith("/std_assert.ts");

testAssertion({
  name: "assertEquals()",
  assertEqual: assertEquals,
  ...(isStandIn ? {} : {
    alarms: ["capacity", "old rows"],
    unshown: /SharedRowQueue/,
    itemsOnly: true,
  }),
  test: Deno.test,
}, { kit, Classic, Fantasy });
