// Tells what was copied. A spreadsheet's cells come with a picture of themselves, and a picture may
// come with its address, its name or its description.

const PICTURE_NAME = /\.(png|jpe?g|webp|gif|bmp|avif|tiff?|hei[cf]|jxl|psd|dng|cr[23]|nef|arw)$/i;
const ADDRESS = /^([a-z][\w+-]+:\/\/|data:|blob:|[a-z]:\\|\\\\|~?\/\w)/i;
/** GNOME's file manager puts this before the addresses. */
const PREAMBLE = /^x-special\/\S+\s+(copy|cut)\s+/;

export const isCalledPicture = ({ type, name }: File): boolean =>
  type.startsWith("image/") || PICTURE_NAME.test(name);

/** A parsed document runs no script and loads nothing. */
const markupOf = (transfer: DataTransfer) =>
  new DOMParser().parseFromString(transfer.getData("text/html"), "text/html").body;

const hasCells = (body: Element) =>
  [...body.querySelectorAll("td, th")].some((cell) => cell.textContent.trim());

/** A spreadsheet parts its columns by tabs, so with none, a comma or a space is inside a cell. */
export const isOneColumn = (transfer: DataTransfer): boolean =>
  !transfer.getData("text/plain").includes("\t") &&
  (transfer.files.length > 0 || hasCells(markupOf(transfer)));

/** The text, if that is what was copied, and any file beside it only shows it. */
export function copiedText(transfer: DataTransfer): string | undefined {
  const [files, text] = [[...transfer.files], transfer.getData("text/plain")];
  if (files.length === 0) return text;
  const lines = text
    .replace(PREAMBLE, "")
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  if (lines.length === 0) return undefined;

  const body = markupOf(transfer);
  if (hasCells(body)) return text;
  if (body.querySelector("img") && !body.textContent.trim()) return undefined;
  if (text.includes("\t")) return text;

  const namesFile = (line: string) =>
    ADDRESS.test(line) ||
    PICTURE_NAME.test(line) ||
    files.some(({ name }) => line === name || line === name.replace(/\.\w+$/, ""));
  const cells = lines.filter((line) => !namesFile(line));
  const isNumber = cells.length === lines.length && !/\p{L}/u.test(text);
  return cells.length > 1 || isNumber ? text : undefined;
}

/** Whether a text has more than one row. Some spreadsheets end a row with a lone return. */
export const hasRows = (text: string): boolean => /[\r\n]/.test(text.trim());
