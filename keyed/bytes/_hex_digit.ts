/** The value of the character at `index`, which must be a digit of either case. */
export function hexDigit(hex: string, index: number): number {
  const unit = hex.charCodeAt(index);
  return unit <= 57 ? unit - 48 : (unit | 32) - 87;
}
