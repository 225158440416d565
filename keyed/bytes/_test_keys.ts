// Shared by the tests of byte keys.
import { Buffer } from "node:buffer";
import fc from "fast-check";
import { values } from "../../internal/_test_values.ts";
import type { KeyPart } from "./encode_key.ts";

/** A key with items of every kind, nested. */
export const keys = fc.array(values, { maxLength: 4 }) as fc.Arbitrary<
  KeyPart[]
>;

export function toHex(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString("hex");
}

export function fromHex(hex: string): Uint8Array {
  return Uint8Array.from(Buffer.from(hex.replaceAll(" ", ""), "hex"));
}
