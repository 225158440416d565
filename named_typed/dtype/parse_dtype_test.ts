import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { expectTypeOf } from "expect-type";
import fc from "fast-check";
import { check } from "../../internal/_test_values.ts";
import { parseDtype } from "./parse_dtype.ts";

const int64 = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);

Deno.test("parseDtype() reads back any integer in any radix, and any double", () => {
  check(
    fc.property(
      int64,
      fc.integer({ min: 2, max: 36 }),
      (n, radix) => parseDtype(n.toString(radix), "int64", { radix }) === n,
    ),
  );
  check(
    fc.property(
      fc.double(),
      (n) => assertEquals(parseDtype(`${n}`, "float64"), n + 0),
    ),
  );
});

Deno.test("parseDtype() reads what Intl prints, given the locale's separators", () => {
  for (
    const locale of [
      "en-US",
      "de-DE",
      "de-CH",
      "fr-FR",
      "sv-SE",
      "en-IN",
      "he-IL",
    ]
  ) {
    const printer = new Intl.NumberFormat(locale);
    const parts = printer.formatToParts(1234567.5);
    const options = {
      groupSeparator: parts.find(({ type }) => type === "group")!.value,
      decimalSeparator: parts.find(({ type }) => type === "decimal")!.value,
    };
    check(
      fc.property(int64, fc.integer(), (big, n) => {
        assertEquals(parseDtype(printer.format(big), "int64", options), big);
        assertEquals(
          parseDtype(printer.format(n / 8), "float64", options),
          n / 8,
        );
      }),
      50,
    );
  }
});

Deno.test("parseDtype() reads numbers as people and spreadsheets write them", () => {
  for (
    const text of [
      "\ufeff120\r\n",
      "\u00a0+120\t",
      "0120",
      "120.00",
      "120.",
      "1.2E+02",
      "1200e-1",
    ]
  ) {
    assertEquals(parseDtype(text, "int8"), 120);
  }
  assertStrictEquals(parseDtype("-0", "uint8"), 0);
  assertEquals(parseDtype("-.5", "float32"), -0.5);
  assertEquals(parseDtype("-inf", "float32"), -Infinity);
  assertEquals(
    parseDtype("1\u202f234", "int16", { groupSeparator: " " }),
    1234,
  );
  assertEquals(
    parseDtype("1.234,5", "float64", { groupSeparator: "." }),
    1234.5,
  );
  assertEquals(parseDtype("1.000", "int16", { decimalSeparator: "." }), 1);
  assertEquals(
    parseDtype("0xEEFF_1234", "uint32", { radix: 16, groupSeparator: "_" }),
    0xeeff1234,
  );
});

Deno.test("parseDtype() names the cause of a refusal", () => {
  const comma = { groupSeparator: "," };
  for (
    const [text, options, Kind, cause] of [
      ["1,234", {}, SyntaxError, "ambiguous"],
      ["1.000", {}, SyntaxError, "ambiguous"],
      ["1.000.000", {}, SyntaxError, "more than once"],
      ["1 234", {}, SyntaxError, "set groupSeparator"],
      ["1,5", comma, SyntaxError, "thousands"],
      ["0,123", comma, SyntaxError, "thousands"],
      ["1234,567", comma, SyntaxError, "thousands"],
      ["1.234,5", comma, SyntaxError, "after the decimal"],
      [" ", {}, SyntaxError, "blank"],
      ["-", {}, SyntaxError, "missing"],
      ["0x", { radix: 16 }, SyntaxError, "missing"],
      ["0x1f", {}, SyntaxError, "radix option"],
      ["12%", {}, SyntaxError, '"%" is not a digit'],
      ["(12)", {}, SyntaxError, '"(" is not a digit'],
      ["12", { radix: 2 }, SyntaxError, "radix 2"],
      ["1.5", {}, RangeError, "fraction"],
      ["1.00000000000000000001", {}, RangeError, "fraction"],
      ["2147483648", {}, RangeError, "overflows"],
      ["1e999999999999", {}, RangeError, "overflows"],
      ["9".repeat(500_000), {}, RangeError, "overflows"],
      ["f".repeat(500_000), { radix: 16 }, RangeError, "overflows"],
    ] as const
  ) {
    assertThrows(() => parseDtype(text, "int32", options), Kind, cause);
    assertEquals(
      parseDtype(text, "int32", { ...options, fallback: null }),
      null,
    );
  }
  assertThrows(() => parseDtype("1e999", "float64"), RangeError, "overflows");
});

Deno.test("parseDtype() types its fallback, which never hides a wrong call", () => {
  expectTypeOf(parseDtype("1", "int8")).toEqualTypeOf<number>();
  expectTypeOf(parseDtype("", "int64", { fallback: null })).toEqualTypeOf<
    bigint | null
  >();
  for (
    const options of [{ radix: 37 }, { groupSeparator: "" }, {
      groupSeparator: ",",
      decimalSeparator: ",",
    }]
  ) {
    assertThrows(
      () => parseDtype("1", "int8", { ...options, fallback: 0 }),
      RangeError,
      "Cannot parse",
    );
  }
  assertThrows(
    () => parseDtype("1", "float32", { radix: 2 }),
    RangeError,
    "must be 10",
  );
  assertThrows(() => parseDtype(1 as never, "int8"), TypeError, "a string");
  assertThrows(
    () => parseDtype("1", "int8", 16 as never),
    TypeError,
    "an object",
  );
  assertThrows(
    () => parseDtype("1", "int8", { groupSeparator: true as never }),
    TypeError,
    "a string",
  );
});

Deno.test("parseDtype() rounds to float32 once, also next to halfway between two floats", () => {
  for (
    const [text, nearest] of [
      ["7.038531e-26", 7.038530691851209e-26],
      ["16777217.0000000001", 16777218],
      ["-16777217.0000000001", -16777218],
      ["16777217", 16777216],
      ["16777218.9999999999", 16777218],
      ["16777219", 16777220],
      [`${2n ** 128n - 2n ** 103n - 1n}`, 2 ** 128 - 2 ** 104],
    ] as const
  ) assertEquals(parseDtype(text, "float32"), nearest);
});

Deno.test("parseDtype() names the option that would help", () => {
  assertThrows(
    () => parseDtype("1 234,5", "float64", { groupSeparator: " " }),
    SyntaxError,
    "set decimalSeparator",
  );
  assertThrows(
    () => parseDtype("0x1F", "float64"),
    SyntaxError,
    "an integer dtype",
  );
});

Deno.test("parseDtype() reads the ends of the 64-bit ranges in any radix, and nothing past them", () => {
  for (let radix = 2; radix <= 36; radix++) {
    for (
      const [dtype, end, past] of [
        ["uint64", 2n ** 64n - 1n, 2n ** 64n],
        ["int64", 2n ** 63n - 1n, 2n ** 63n],
        ["int64", -(2n ** 63n), -(2n ** 63n) - 1n],
      ] as const
    ) {
      const read = (text: string) => parseDtype(text, dtype, { radix });
      assertEquals(read(end.toString(radix)), end);
      for (const text of [past.toString(radix), `${end.toString(radix)}0`]) {
        assertThrows(() => read(text), RangeError, "overflows");
      }
    }
  }
  assertEquals(parseDtype("1e19", "uint64"), 10n ** 19n);
});

Deno.test("parseDtype() blames the character that is at fault, and shows it", () => {
  for (
    const [text, cause, options] of <[string, string, object?][]> [
      ["5 €", ': "€" (U+20AC) is not a digit, got'],
      ["1,5 kg", ': "k" is not a digit, got'],
      ["1.2.x", ': "x" is not a digit, got'],
      ["1e5x", ': "x" is not a digit, got'],
      ["0oz", ': "o" is not a digit, got'],
      ["ff €", '"€" (U+20AC) is not a digit in radix 16', { radix: 16 }],
      ["f f", "set groupSeparator", { radix: 16 }],
      ["f_f g", '"g" is not', { radix: 16, groupSeparator: "_" }],
      ["1’0 x", '"x" is not', { groupSeparator: "'" }],
      ["5\u200b", "the invisible character U+200B"],
      ["5\u200b", 'got the string "5\\u200b"'],
      ["1\x002\x00", "UTF-16"],
      ["\u00ad5", "U+00AD"],
      ["1\u30002", "U+3000"],
      ["5\u{e0041}", '"5\\u{e0041}"'],
      ["\u200e", 'blank, got the string "\\u200e"'],
      ["５", '"５" (U+FF15) is a digit outside ASCII'],
      ["٥", "outside ASCII", { radix: 16 }],
      ["–5", '(U+2013) is not a digit (the minus sign is "-")'],
      ["5-", "only once, at the start"],
      ["- 5", "a space follows the sign"],
      ["'5", `: "'" is not a digit, got`],
      ["1e+", "the exponent has no digits"],
      ["1e5.5", "the exponent must be digits"],
    ]
  ) assertThrows(() => parseDtype(text, "int32", options), SyntaxError, cause);
});

Deno.test("parseDtype() suggests groupSeparator only where digits and separators are all there is", () => {
  const unit = fc.constantFrom(..."01 ,.e-x€");
  check(
    fc.property(fc.string({ unit, maxLength: 6 }), (text) => {
      try {
        parseDtype(text, "float64");
      } catch (error) {
        const { message } = error as Error;
        return message.startsWith("Cannot parse as float64: ") &&
          !(/[x€]/.test(text) && message.includes("Separator"));
      }
    }),
    2000,
  );
});
