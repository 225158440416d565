import { wrongClass } from "../internal/_advice.ts";
import { bytesOf } from "../internal/_bytes.ts";
import { reveal } from "../internal/_reveal.ts";
import { JsonNumbers } from "./_json_numbers.ts";

const ACTION = "parse a tuple";

/** Parses JSON as editors save it: with or without a byte-order mark, UTF-8 or UTF-16. */
export function readJson(
  json: unknown,
): [value: unknown, numbers: JsonNumbers] {
  const text = textOf(json).replace(/^\ufeff+/, "");
  try {
    return [JSON.parse(text), new JsonNumbers(text)];
  } catch (cause) {
    const reason = text.trim() === ""
      ? "the text is empty"
      : text.slice(0, 4).includes("\0")
      ? "the text is UTF-16 or UTF-32 that was read as UTF-8; pass UTF-16 as bytes, or save it as UTF-8"
      : `the text is not JSON (${reveal((cause as Error).message)})`;
    throw new SyntaxError(`Cannot ${ACTION}: ${reason}`, { cause });
  }
}

function textOf(json: unknown): string {
  if (typeof json === "string") return json;
  const bytes = bytesOf(json);
  if (bytes) return decode(bytes);
  throw wrongClass(
    ACTION,
    "the JSON",
    "a string or a Uint8Array, or other bytes",
    json,
    "Pass its text, or its bytes",
  );
}

function decode(bytes: Uint8Array): string {
  // JSON starts with an ASCII character, so UTF-16 shows even without a mark.
  const { 0: first, 1: second, 2: third, 3: fourth } = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new SyntaxError(
      `Cannot ${ACTION}: the bytes look like UTF-32; save the file as UTF-8`,
    );
  }
  let encoding = "utf-8";
  if ((first === 0xff && second === 0xfe) || second === 0) {
    encoding = "utf-16le";
  }
  if ((first === 0xfe && second === 0xff) || first === 0) encoding = "utf-16be";
  // Outside the try, so that a runtime without one is not taken for bad bytes.
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    return decoder.decode(bytes);
  } catch (cause) {
    throw new SyntaxError(
      `Cannot ${ACTION}: the bytes are not valid ${encoding.toUpperCase()}; save the file as UTF-8`,
      { cause },
    );
  }
}
