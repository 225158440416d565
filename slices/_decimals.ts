// Exact arithmetic on numbers as they are written, for `range`.

/** The most units that a decimal may count. One with more digits is taken for a rounded fraction. */
const MOST_UNITS = 1e14;

/** Numbers as whole units of one power of ten: 0.25 and 3 are 25 and 300, with the exponent -2. */
interface Decimals {
  units: number[];
  exponent: number;
}

/** The numbers as decimals, if they are short enough. */
export function asDecimals(numbers: number[]): Decimals | undefined {
  // Everyday sizes need no detour through text.
  for (let places = 0, scale = 1; places <= 22; places++, scale *= 10) {
    const fits = (n: number) =>
      Math.abs(n * scale) <= MOST_UNITS && Math.round(n * scale) / scale === n;
    if (numbers.every(fits)) {
      const units = numbers.map((n) => Math.round(n * scale));
      return { units, exponent: -places };
    }
  }
  const parts = numbers.map((n) => {
    const [mantissa, power] = n.toExponential().split("e");
    const [whole, fraction = ""] = mantissa!.split(".");
    return { digits: whole + fraction, power: Number(power) - fraction.length };
  });
  const exponent = Math.min(
    ...parts.filter(({ digits }) => digits !== "0").map(({ power }) => power),
  );
  const units = parts.map(({ digits, power }) =>
    Number(`${digits}e${power - exponent}`)
  );
  if (units.every((count) => Math.abs(count) <= MOST_UNITS)) {
    return { units, exponent };
  }
}

/** A function that multiplies a whole number by a power of ten, rounding once. */
export function timesPowerOfTen(exponent: number): (units: number) => number {
  // Beyond 1e22 the power itself is rounded, so the parser must do it.
  if (Math.abs(exponent) > 22) {
    return (units) => Number(`${units}e${exponent}`);
  }
  const power = Number(`1e${Math.abs(exponent)}`);
  return (units) => exponent < 0 ? units / power : units * power;
}
