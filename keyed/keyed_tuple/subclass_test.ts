import { assertEquals } from "@std/assert";
import { KeyedTuple, type KeyedTupleSwitches } from "./mod.ts";

Deno.test("Object.assign() between KeyedTuples copies a subclass's fields, and no entries", () => {
  class Labelled extends KeyedTuple {
    label = "";
  }
  const source = Object.assign(new Labelled([1]), { label: "one" });
  const target = Object.assign(new Labelled([2]), source);
  assertEquals([target.label, [...target], [...source]], ["one", [2], [1]]);
});

Deno.test("KeyedTuple's constructor switches methods through a subclass's modifyState()", () => {
  class Locked extends KeyedTuple {
    override modifyState(switches: KeyedTupleSwitches): this {
      return super.modifyState(switches, false);
    }
  }
  assertEquals(new Locked([], "addElement", true).getState().addElement, false);
});
