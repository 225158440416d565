import { type Cases, throws, via } from "../_test_examples.ts";

const separator = ", ";
const hex = (n: number) => `0x${n.toString(16)}`;
const label = ({ i, s }: { i: number; s: string }) => `${i}:${s}`;
const MOST = 2n ** 64n - 1n;

export const gofnText: Cases = {
  "RuneLength": [[{ text: "café" }, 4], [{ text: "😀" }, 1], [{ text: "" }, 0]],
  "RandString, RandStringEx": [
    [
      { length: 10, alphabet: "0123456789" },
      via((text: string) => /^\d{10}$/.test(text), true),
    ],
    [{ length: 2, alphabet: "😀" }, "😀😀"],
    [{ length: 0, alphabet: "a" }, ""],
  ],
  "StringJoin": [
    [{ items: [1, 2, 3], separator }, "1, 2, 3"],
    [{ items: [null, -1], separator }, "null, -1"],
    [{ items: [], separator }, ""],
  ],
  "StringJoinEx, StringJoinBy": [
    [
      { items: [{ i: 1, s: "a" }, { i: 2, s: "b" }], fn: label, separator },
      "1:a, 2:b",
    ],
    [{ items: [], fn: label, separator }, ""],
  ],
  "StringLexJoin, StringLexJoinEx": [
    [{ items: [1, 2, 3], fn: String, separator, last: " and " }, "1, 2 and 3"],
    [{ items: [254, 255], fn: hex, separator, last: " or " }, "0xfe or 0xff"],
    [{ items: [0], fn: hex, separator, last: " or " }, "0x0"],
  ],
  "StringWrap, StringWrapLR": [
    [{ text: "abc", open: "[", close: "]" }, "[abc]"],
    [{ text: "", open: "*", close: "*" }, "**"],
  ],
  "ParseInt, ParseUint, ParseFloat": [
    [{ text: "111", dtype: "int16" }, 111],
    [{ text: "128", dtype: "int8" }, throws(RangeError)],
    [{ text: "1,234,567", dtype: "int64" }, throws(SyntaxError)],
    [{ text: "18446744073709551615", dtype: "uint64" }, MOST],
    [{ text: "-1.5e3", dtype: "float64" }, -1500],
  ],
  "ParseIntDef": [
    [{ text: "200", dtype: "int32", fallback: 10 }, 200],
    [{ text: "200", dtype: "int8", fallback: 10 }, 10],
    [{ text: "", dtype: "int8", fallback: -1 }, -1],
  ],
  "ParseIntEx": [
    [{ text: "eeff1234", dtype: "int8", radix: 16 }, throws(RangeError)],
    [{ text: "eeff1234", dtype: "int64", radix: 16 }, 0xeeff1234n],
    [{ text: "-10000000", dtype: "int8", radix: 2 }, -128],
  ],
  "ParseIntUngroup": [
    [{ text: "1,234,567", dtype: "int32" }, 1234567],
    [{ text: "-9,223,372,036,854,775,808", dtype: "int64" }, -(2n ** 63n)],
  ],
  "FormatInt, FormatUint": [
    [{ n: 123 }, "123"],
    [{ n: -(2 ** 63) }, "-9223372036854775808"],
    [{ n: MOST }, "18446744073709551615"],
  ],
  "FormatFloat": [
    [{ n: -1234.5678, digits: 2 }, "-1234.5678", "-1234.5678", "-1234.57"],
    [{ n: 1e-7, digits: 6 }, "0.0000001", "1e-7", "0.000000"],
    [{ n: 1e-25, digits: 0 }, `0.${"0".repeat(24)}1`, "1e-25", "0"],
    [{ n: 1e21, digits: 0 }, "1000000000000000000000", "1e+21", "1e+21"],
  ],
  "FormatIntEx, padded with zeros": [
    [{ n: 123, width: 5 }, "00123"],
    [{ n: -12, width: 5 }, "-0012"],
    [{ n: -MOST, width: 5 }, "-18446744073709551615"],
  ],
  "FormatIntEx, in another base": [
    [{ n: 255, radix: 16 }, "ff"],
    [{ n: -5n, radix: 2 }, "-101"],
  ],
  "FormatIntGroup": [
    [{ n: 1234567 }, "1,234,567"],
    [{ n: -MOST }, "-18,446,744,073,709,551,615"],
  ],
  "NumberFmtGroup": [
    [{ text: "1234567", separator: "," }, "1,234,567"],
    [{ text: "1234567", separator: "." }, "1.234.567"],
    [{ text: "1234567.12345", separator: "," }, "1,234,567.12345"],
    [{ text: "-123456,1000", separator: "." }, "-123.456,1000"],
    [{ text: `0.${"1".repeat(30)}`, separator: "," }, `0.${"1".repeat(30)}`],
    [{ text: "", separator: "," }, ""],
  ],
};
