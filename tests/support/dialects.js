// Writes seeded random tables in the ways that programs and people do.

/** Whole numbers from `least` to `most`, the same for a seed every time. */
export function drawing(seed) {
  let state = (seed * 2654435761) % 2147483647 || 1;
  return (least, most) => {
    state = (state * 48271) % 2147483647;
    return least + ((state >> 4) % (most - least + 1));
  };
}

const NAMES = ["dose", "days", "age", "mass", "price", "depth", "speed", "count"];
const LONG_NAMES = ["body mass", "net price", "top speed"];
const PLACES = ["north", "south", "east", "west", "harbour", "hill", "lake", "mill", "park"];

/** Columns of numbers, held in hundredths, and perhaps one of text. */
function tableOf(draw, { longNames, text }) {
  const length = draw(2, 9);
  const unused = [...NAMES];
  const columns = Array.from({ length: draw(2, 4) }, () => {
    const [step, most, least] = [[100, 10, 1][draw(0, 2)], 10 ** draw(1, 4), draw(0, 3) ? 1 : -9];
    const values = Array.from({ length }, () => draw(least, most) * step);
    return { name: unused.splice(draw(0, unused.length - 1), 1)[0], values };
  });
  if (longNames) columns[draw(0, columns.length - 1)].name = LONG_NAMES[draw(0, 2)];
  const used = draw(0, columns.length - 1);
  const wanted = columns[used];
  if (text || draw(0, 1)) {
    const words = PLACES.slice(0, length).map((place, i) => text?.(place, i) ?? place);
    columns.splice(draw(0, 1) ? 0 : draw(0, columns.length), 0, { name: "region", words });
  }
  return { columns, wanted, length };
}

function gridOf({ columns, length }, mark = ".") {
  const cell = ({ values, words }, row) =>
    words?.[row] ?? `${values[row] / 100}`.replace(".", mark);
  const rows = Array.from({ length }, (_, row) => columns.map((column) => cell(column, row)));
  return [columns.map(({ name }) => name), ...rows];
}

const lines = (grid, separator) => grid.map((cells) => cells.join(separator));
const inQuotes = (cell) => (/^-?[\d.]+$/.test(cell) ? cell : `"${cell}"`);
const withRowNames = ([names, ...rows], first) => [
  [...first, ...names],
  ...rows.map((cells, i) => [`${i + 1}`, ...cells]),
];

function aligned(grid, draw) {
  const [pad, gap] = [draw(0, 1) ? "padStart" : "padEnd", " ".repeat(draw(2, 4))];
  const width = (column) => Math.max(...grid.map((cells) => cells[column].length));
  return grid.map((cells) => cells.map((cell, i) => cell[pad](width(i))).join(gap));
}

/** Blanks one cell of a column that the function does not use. */
function withGap(grid, { columns, wanted }, draw) {
  const others = [...columns.keys()].filter((i) => columns[i] !== wanted && columns[i].values);
  grid[draw(1, grid.length - 1)][others[draw(0, others.length - 1)]] = "";
  return grid;
}

const separator = (draw) => [",", ";", "\t", " "][draw(0, 3)];

/** A `clean` dialect leaves no room for a question. A `bare` one has no names. */
export const DIALECTS = {
  plain: { clean: true, write: (t, draw) => lines(gridOf(t), separator(draw)) },
  "decimal commas": { clean: true, write: (t, draw) => lines(gridOf(t, ","), ";\t "[draw(0, 2)]) },
  "quoted decimal commas": {
    clean: true,
    write: (t) => gridOf(t, ",").map((cells) => cells.map(inQuotes).join()),
  },
  "a space before each quote": {
    clean: true,
    text: (place) => `${place}, ward 2`,
    write: (t, draw) =>
      gridOf(t).map((cells) => cells.map(inQuotes).join(draw(0, 1) ? ", " : ",  ")),
  },
  "lists in a cell": {
    clean: true,
    text: (_, i) => `${i},2,30,41,5`,
    write: (t, draw) => lines(gridOf(t), ";\t|"[draw(0, 2)]),
  },
  "a title and a separator after each row": {
    clean: true,
    write: (t) => ['"Source","Survey 12",', "", ...gridOf(t).map((cells) => `${cells.join()},`)],
  },
  Markdown: {
    clean: true,
    longNames: true,
    write(t) {
      const [names, ...rows] = lines(gridOf(t), " | ").map((line) => `| ${line} |`);
      return [names, `|${"---:|".repeat(t.columns.length)}`, ...rows];
    },
  },
  "a header behind a comment sign": {
    clean: true,
    write(t, draw) {
      const [names, ...rows] = lines(gridOf(t), separator(draw));
      return ["# Station 4, checked by hand", "#", `#${" ".repeat(draw(0, 1))}${names}`, ...rows];
    },
  },
  "R's row names": {
    clean: true,
    write(t, draw) {
      const [names, ...rows] = gridOf(t).map((cells) => cells.map(inQuotes));
      return lines([names, ...rows.map((cells, i) => [`"${i + 1}"`, ...cells])], separator(draw));
    },
  },
  "row names without quotes": {
    write: (t, draw) => lines(withRowNames(gridOf(t), []), separator(draw)),
  },
  "a printed data frame": {
    clean: true,
    longNames: true,
    write: (t, draw) => aligned(withRowNames(gridOf(t), [""]), draw),
  },
  "aligned, with spaces in names and text": {
    clean: true,
    longNames: true,
    text: (place, i) => (i % 2 ? `${place} end` : place),
    write: (t, draw) => aligned(gridOf(t), draw),
  },
  "aligned, with a gap": {
    clean: true,
    write: (t, draw) => aligned(withGap(gridOf(t), t, draw), draw),
  },
  "aligned, under a title and over units": {
    clean: true,
    write(t, draw) {
      const [names, ...rows] = gridOf(t);
      const units = t.columns.map(({ values }) =>
        values ? ["degC", "mm", "(n)"][draw(0, 2)] : "",
      );
      return [
        "Hill station",
        "Location: 4509E 2072N, 63 m",
        ...aligned([names, units, ...rows], draw),
      ];
    },
  },
  "single spaces, with a name of two words": {
    longNames: true,
    write: (t) => lines(gridOf(t), " "),
  },
  "single spaces, with a gap": { write: (t, draw) => lines(withGap(gridOf(t), t, draw), " ") },
  "a last column with no name": {
    write(t, draw) {
      const [names, ...rows] = gridOf(t);
      return lines([names, ...rows.map((cells) => [...cells, draw(0, 99)])], separator(draw));
    },
  },
  "text with the separator in it and no quotes": {
    text: (place) => `${place}, ward`,
    write: (t) => lines(gridOf(t), ","),
  },
  "no header": { bare: true, write: (t, draw) => lines(gridOf(t).slice(1), separator(draw)) },
  "no header, and decimal commas": {
    bare: true,
    write: (t, draw) => lines(gridOf(t, ",").slice(1), ";\t "[draw(0, 2)]),
  },
  "no header, and text in the first row": {
    bare: true,
    write(t, draw) {
      const [, ...rows] = gridOf(t).map((cells, i) => [...cells, i === 1 ? "pending" : "1"]);
      return lines(rows, separator(draw));
    },
  },
};

/** A table's text, a function of one column, and its values. */
export function written({ write, bare, ...shape }, seed) {
  const draw = drawing(seed);
  const table = tableOf(draw, shape);
  const { columns, wanted } = table;
  return {
    text: write(table, draw).join(draw(0, 1) ? "\n" : "\r\n") + "\n".repeat(draw(0, 1)),
    formula: `2*${bare ? `x${columns.indexOf(wanted) + 1}` : wanted.name}`,
    values: wanted.values.map((value) => `${(2 * value) / 100}`),
  };
}
