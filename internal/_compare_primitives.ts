/** Orders two numbers: `0` ties with `-0`, and NaN comes last. */
export function compareNumbers(a: number, b: number): -1 | 0 | 1 {
  if (a < b) return -1;
  if (a > b) return 1;
  if (a === b) return 0;
  return a === a ? -1 : b === b ? 1 : 0;
}

/** Orders two strings by code point, where `<` goes by UTF-16 unit. */
export function compareStrings(a: string, b: string): -1 | 0 | 1 {
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x === y) continue;
    if (x < 0xd800 && y < 0xd800) return x < y ? -1 : 1;
    // The code point that differs may have begun one unit earlier.
    const before = i === 0 ? 0 : a.codePointAt(i - 1)! - b.codePointAt(i - 1)!;
    return (before || a.codePointAt(i)! - b.codePointAt(i)!) < 0 ? -1 : 1;
  }
  return a.length < b.length ? -1 : 1;
}
