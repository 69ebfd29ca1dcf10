export const DELIMITERS = {
  "\t": "tabs",
  ";": "semicolons",
  ",": "commas",
  "|": "bars",
  " ": "spaces",
  "\0": "nothing",
};
export type Delimiter = keyof typeof DELIMITERS;
export type Mark = "." | ",";

/** What the user has decided about a table. The rest is worked out from it. */
export interface Options {
  delimiter?: Delimiter;
  /** Quotation marks do not enclose cells. */
  literal?: boolean;
  /** The row with the names, or 0 for none. */
  header?: number;
  /** The decimal mark of a number that can be read two ways. */
  mark?: Mark;
  /** For a cell with no number in it. */
  gaps?: "skip" | "zero";
  /** Decimal places to round to. */
  places?: number;
}
