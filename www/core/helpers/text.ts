// Decodes a text file, whichever encoding it was saved in.

/** Notepad, PowerShell and Excel save UTF-16, with or without a mark; older programs Windows-1252. */
export function encodingOf(bytes: Uint8Array): string {
  const start = bytes.subarray(0, 256);
  const zeros = (parity: number) => start.filter((byte, i) => i % 2 === parity && !byte).length;
  const isHigh = (parity: number) =>
    zeros(parity) > Math.max(2 * zeros(1 - parity), start.length / 16);
  const [first, second] = start;
  if ((first === 0xff && second === 0xfe) || isHigh(1)) return "UTF-16LE";
  if ((first === 0xfe && second === 0xff) || isHigh(0)) return "UTF-16BE";
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return "UTF-8";
  } catch {
    return "Windows-1252";
  }
}

export const textOf = (bytes: Uint8Array, encoding = encodingOf(bytes)): string =>
  new TextDecoder(encoding).decode(bytes);
