// Undoes what chat and mail programs do to a link.

/** Each program on the link's way may add a layer of escapes. */
const MOST_LAYERS = 8;
const ESCAPE = /%([\da-f]{2})|&#x([\da-f]+);|&#(\d+);|&amp;/gi;

/** Byte by byte, since a link's own characters are all ASCII. */
export function unescaped(text: string): string {
  let plain = text;
  for (let layer = 0; layer < MOST_LAYERS; layer++) {
    plain = plain.replace(ESCAPE, (_, byte?: string, hex = byte, decimal?: string) => {
      if (hex) return String.fromCharCode(Number.parseInt(hex, 16));
      return decimal ? String.fromCharCode(Number(decimal)) : "&";
    });
  }
  return plain;
}

/** The fields, without escapes, spaces or punctuation. No value of ours ends in `-`, `_` or `=`. */
export function mendedFields(text: string): URLSearchParams {
  const fields = unescaped(text)
    .replace(/&(?:nbsp|shy|quot|apos|lt|gt);|[^\w&=-]/g, "")
    .split("&");
  return new URLSearchParams(fields.map((field) => field.replace(/[-_=]{1,9}$/, "")).join("&"));
}
