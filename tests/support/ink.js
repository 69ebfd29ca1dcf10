// The parts of a drawing. A drawing is hidden from screen readers, so its parts have no role or name
// to be found by. Tests get their class names from here, and find everything else as a user would.

export const INK = {
  /** The picture that a page is about. */
  figure: ".plot, .curves, .distribution",
  /** A mark in any of these shapes, or in any shape at all. */
  mark: (...shapes) => (shapes.length ? `.mark:is(${shapes.map((one) => `.${one}`)})` : ".mark"),
  /** The same, on the stage's plot and not in its legend. */
  plotted: (...shapes) => `.plot ${INK.mark(...shapes)}`,
  plottedResult: ".plot .mark.tone-result, .stage .cell.result",
  level: ".plot .level",
  flatLine: ".plot .level.flat line",
  /** The strip on which many servers scroll. */
  serverStrip: ".seats",
  lane: ".plot .lane",
  litColumn: ".plot .cause",
  spoiltZone: ".plot .zone.spoilt",
  mainCurve: ".stroke.bold",
  storyAxis: ".curves > svg > g",
  budgetRow: ".entry",
  budgetBlock: ".block",
  serverSquare: ".servers-spent i",
  silenceBlock: ".bar .tone-mask",
  dialCross: ".dial .cross",
  distribution: ".distribution",
  pile: ".pile",
  pileTiles: ".boxes",
  pileValue: ".paid-value",
  pileRow: ".arrives",
  uploadBar: ".upload-bar i",
  plannerBar: ".upload i",
  /** The chart's strip where the rival of this colour is better, or ties. */
  standing: (tone, standing) => `.chart .tone-${tone} .verdict.${standing}`,
};

/** Numbers and letters that differ from their neighbours only by how they are painted. */
export const PAINTED = {
  number: ".num",
  inputOfSelected: ".view .num.feeds",
  litNumber: ".num.feeds",
  litSymbol: "[data-lit]",
  /** A symbol of the paper, or one of its numbers, in a formula. */
  symbol: (name) => `.katex-html [data-name=${name}]`,
  clashing: ".clash",
  wrong: ".wrong",
  cell: ".cell",
  rowOfCells: ".cells",
  heldShare: ".held",
  sentAnswer: ".sent",
  ruledOut: ".lineup .out b",
  spokenOnly: ".spoken",
  mathLetter: ".mathnormal",
};
