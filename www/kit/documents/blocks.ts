// A document as data, which the page, the printer and LaTeX each set in their own way.
import type { ComponentChild } from "preact";
import { span } from "../../core/helpers/lists.ts";

/** Text is in the page's markup. */
export type Cell = string | number;

export type Block =
  | { kind: "heading" | "text" | "formula"; text: string }
  | { kind: "list"; items: string[] }
  /** The first cell of each row names it. */
  | { kind: "table"; rows: Cell[][] }
  /** `typed` came from a user, and is set exactly as it is. */
  | { kind: "quote"; text: string; typed: string }
  /** Lines to write answers on, each after its name. */
  | { kind: "blanks"; items: string[] };

export interface Document {
  title: string;
  /** Each starts with its heading, except perhaps the first. */
  sections: Block[][];
  /** Pages that a view lays out itself. They are printed in place of the title and sections. */
  pages?: ComponentChild;
  /** Slides fill sheets of their own shape, with no margin. */
  sheets?: "slides";
}

export const heading = (text: string): Block => ({ kind: "heading", text });
export const words = (text: string): Block => ({ kind: "text", text });
export const formula = (text: string): Block => ({ kind: "formula", text });
export const table = (...rows: Cell[][]): Block => ({ kind: "table", rows });

/** The characters that fit across a page, beside the names of the rows. */
const PAGE_WIDTH = 78;

/** As many tables as it takes to fit a page, each with the same rows. */
export function folded(rows: Cell[][]): Block[] {
  const cells = rows.flatMap((row) => row.slice(1));
  const widest = cells.reduce<number>((most, cell) => Math.max(most, String(cell).length), 1);
  const count = (rows[0]?.length ?? 1) - 1;
  const parts = Math.ceil(count / Math.floor(PAGE_WIDTH / (widest + 1.6)));
  const across = Math.ceil(count / parts);
  return span(0, parts - 1).map((part) =>
    table(
      ...rows.map(([name = "", ...rest]) => [name, ...rest.slice(part * across).slice(0, across)]),
    ),
  );
}
