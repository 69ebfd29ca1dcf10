export const DELIMITERS = {
  "\t": "tabs",
  ";": "semicolons",
  "|": "bars",
  ",": "commas",
  aligned: "position",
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
  /** Where the header and the rows differ in width, the columns from which they may. */
  slips?: number[];
  /** By a column's name, the decimal mark of its numbers that can be read two ways. */
  marks?: [name: string, mark: Mark][];
  /** For a cell with no number in it. */
  gaps?: "skip" | "zero";
  /** A row with too few cells lacks its last ones. */
  shortRows?: boolean;
  /** Decimal places to round to. */
  places?: number;
}
