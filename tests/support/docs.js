import { readFileSync } from "node:fs";

export const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");

/** The cells of the table right under a heading, without its head. */
export function rowsUnder(path, heading) {
  const [section] = read(path).split(`\n## ${heading}\n`)[1].split("\n#");
  const lines = section.split("\n").filter((line) => line.startsWith("|"));
  return lines.slice(2).map((line) =>
    line
      .slice(2, -2)
      .split(/ *\| */)
      .map((cell) => cell.trim()),
  );
}
