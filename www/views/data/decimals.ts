// Writes scaled whole numbers as the exact decimals that they stand for.

/** Digits before and after a point, with the point moved right by some places. */
export function shifted(whole: string, fraction: string, by: number): string {
  const zeros = "0".repeat(Math.abs(by));
  const [digits, point] = [zeros + whole + fraction + zeros, zeros.length + whole.length + by];
  const after = digits.slice(point).replace(/0+$/, "");
  return `${digits.slice(0, point).replace(/^0+/, "") || "0"}${after && "."}${after}`;
}

/** −725 with one place is "-72.5". */
export const decimal = (whole: number, places: number): string =>
  (whole < 0 ? "-" : "") + shifted(String(Math.abs(whole)), "", -places);
