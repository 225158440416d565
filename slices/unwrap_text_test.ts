import { assertEquals } from "@std/assert";
import { unwrapText } from "./unwrap_text.ts";

Deno.test("unwrapText() needs both marks, and they may not overlap", () => {
  assertEquals(
    ["**a**", "*a", "*", "**"].map((text) => unwrapText(text, "*")),
    ["*a*", "*a", "*", ""],
  );
  assertEquals(unwrapText("#a", "#", ""), "a");
});
