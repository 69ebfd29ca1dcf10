// Puts numbers and lists into words.

/** 1234567 as "1,234,567". toLocaleString would spend a frame loading locale data. */
export const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

/** "a", "a and b", "a, b and c". */
export const listed = (parts: readonly (string | number)[], last = "and"): string =>
  [parts.slice(0, -1).join(", "), ...parts.slice(-1)]
    .filter((part) => part !== "")
    .join(` ${last} `);

/** "server 7", "servers 7 and 10", or a count where the list would be long. */
export function servers(list: readonly number[]): string {
  if (list.length === 0) return "no server";
  if (list.length === 1) return `server ${list[0]}`;
  if (list.length > 5) return counted(list.length, "server");
  return `servers ${listed(list)}`;
}

/** "column 3" or "columns 3–4". */
export const stretch = (noun: string, first: number, last: number): string =>
  first === last ? `${noun} ${first}` : `${noun}s ${first}–${last}`;

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const ratio = ([over, under]: readonly [number, number]): string =>
  under === 1 ? `${over}` : `${over}/${under}`;

export const classes = (...names: (string | false | undefined)[]): string =>
  names.filter(Boolean).join(" ");

/** The accessible name of a server's button. */
export const serverLabel = (server: number, standing: string): string =>
  `Server ${server}, ${standing === "byzantine" ? "Byzantine" : standing}`;

/** A server’s number where no word stands before it, so that it cannot pass for a field element. */
export const serverTag = (server: number): string => `#${server}`;
