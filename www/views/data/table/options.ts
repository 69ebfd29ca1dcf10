// The choices that the user can make about how her table is read.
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
export type DecimalMark = "." | ",";

/** What the user has decided about a table. The rest is worked out from it. */
export interface TableOptions {
  delimiter?: Delimiter;
  /** Quotation marks do not enclose cells. */
  literal?: boolean;
  /** The row with the names, or 0 for none. */
  header?: number;
  /** Where the header and the rows differ in width, the columns from which they may. */
  slips?: number[];
  /** By a column's name, the decimal mark of its numbers that can be read two ways. */
  marks?: [name: string, mark: DecimalMark][];
  /** What to do with a row in which a cell that is used has no number. */
  gaps?: "skip" | "zero";
  /** A row with too few cells lacks its last ones. */
  shortRows?: boolean;
  /** Decimal places to round to. */
  places?: number;
}
