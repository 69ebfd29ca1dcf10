// What the user has brought. It lives here alone: not in the cursor, so never in a link or a saved page.

import { batch, computed, signal } from "@preact/signals";
import { mostOf } from "../../core/engine/limits.ts";
import { textOf } from "../../core/helpers/text.ts";
import { inputError, messageOf, remark } from "../../core/notices.ts";
import { readback } from "../../kit/documents/readback.ts";
import { dataView } from "./descriptor.ts";
import { builtIn } from "./pictures/drawn.ts";
import { formatOf, PDF } from "./pictures/formats.ts";
import { fitted, loadPicture, type Picture } from "./pictures/load.ts";
import { quoted } from "./refusal.ts";
import type { TableOptions } from "./table/options.ts";
import { sampleTable } from "./table/sample.ts";
import { copiedText, hasRows, isCalledPicture, isOneColumn } from "./transfer.ts";

const MAX_BYTES = 50e6;

interface OwnTable {
  id: number;
  name: string;
  bytes: ArrayBuffer;
  /** The function names the user's columns, so it is kept with her data and out of links. */
  formula: string;
  inherited: boolean;
}

export const ownTable = signal<OwnTable | null>(null);
export const options = signal<TableOptions>({});
export const page = signal(1);
export const sample = computed(() => ({
  id: 0,
  bytes: new TextEncoder().encode(sampleTable()).buffer,
}));

export const ownPictures = signal<Picture[]>([]);
const drawnPictures = computed(builtIn);
/** A lone picture of the user's is paired with a built-in one. */
export const pictures = computed<Picture[]>(() => [
  ...ownPictures.value,
  ...(ownPictures.value.length < 2 ? drawnPictures.value.slice(ownPictures.value.length) : []),
]);
const reading = computed(() => {
  const reads = readback();
  return { reads, frames: fitted(pictures.value, reads) };
});
export const frames = computed(() => reading.value.frames);
/** Whether the browser gave the pictures' pixels exactly, with noise, or scrambled. */
export const reads = computed(() => reading.value.reads);

export function readAgain(): void {
  ownPictures.value = [...ownPictures.value];
}

let tables = 0;

export function showTable(table: OwnTable | null, known: TableOptions = {}): void {
  batch(() => {
    [ownTable.value, options.value, page.value, inputError.value] = [table, known, 1, null];
    dataView.change({ sheet: "table" });
  });
}

export function decide(change: TableOptions): void {
  options.value = { ...options.value, ...change };
}

export function setTableFormula(formula: string): void {
  if (ownTable.value) ownTable.value = { ...ownTable.value, formula, inherited: false };
  else dataView.change({ formula });
}

const WORKBOOK =
  "It is a workbook, not plain text. Save the sheet as CSV, or copy its cells and paste them here.";

const START_BYTES = 4096;

// biome-ignore lint/suspicious/noControlCharactersInRegex: text has none of these
const isText = (start: Uint8Array) => !/^%(PDF|!PS)|[\0-\x08]/.test(textOf(start));

/** Why a file that starts so is no table, if it is none. */
function objection(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, START_BYTES);
  const [raw, text] = [String.fromCharCode(...start), textOf(start)];
  if (/^(PK[^ -~]{2}|\xd0\xcf.\xe0)/s.test(raw) || /^\s*<(\?xml|html|table|!doctype)/i.test(text))
    return WORKBOOK;
  if (!isText(start)) {
    const format = formatOf(bytes);
    const what = format ? `${format.name}, not` : "not";
    return `It is ${what} a text table. Choose a CSV file, or paste the cells.`;
  }
  if (bytes.length === start.length && !text.trim())
    return "It is empty. Choose a file with rows in it.";
  return undefined;
}

/** Tries to open a file, and leaves everything as it was if that fails. */
async function guarded<T>(file: File, open: () => Promise<T>): Promise<T | undefined> {
  try {
    if (file.size > MAX_BYTES)
      throw new Error("It is over the limit of 50 MB. Choose a smaller file.");
    return await open();
  } catch (error) {
    inputError.value = `${quoted(file.name)} was not opened, and nothing changed. ${messageOf(error)}`;
    return undefined;
  }
}

export const openTable = (file: File, known?: TableOptions) =>
  guarded(file, async () => {
    const id = ++tables;
    const bytes = await file.arrayBuffer();
    const why = objection(new Uint8Array(bytes));
    if (why) throw new Error(why);
    if (id !== tables) return;
    const formula = ownTable.value?.formula ?? dataView.now().formula;
    showTable({ id, name: file.name, bytes, formula, inherited: true }, known);
  });

export const pasteTable = (text: string, known?: TableOptions) =>
  openTable(new File([text], "Pasted table"), known);

/** Several at once replace the user's earlier ones; a single one joins them. */
export async function openPictures(files: File[]): Promise<void> {
  inputError.value = null;
  const [loaded, most]: [Picture[], number] = [[], mostOf("m")];
  for (const file of files.slice(0, most + 1)) {
    const picture = await guarded(file, () => loadPicture(file));
    if (!picture) return;
    loaded.push(picture);
  }
  const all = [...(files.length > 1 ? [] : ownPictures.value), ...loaded];
  if (all.length > most) {
    inputError.value = `There is room for ${most} pictures, so nothing changed. Choose fewer, or remove one.`;
    return;
  }
  batch(() => {
    ownPictures.value = all;
    dataView.change({ sheet: "pictures" });
    remark(all.length === 1 ? "Add a second picture to replace the owl." : null);
  });
}

async function isPicture(file: File): Promise<boolean> {
  if (isCalledPicture(file)) return true;
  // A folder cannot be read, and opening it will say so.
  const start = await file
    .slice(0, START_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  const bytes = new Uint8Array(start);
  const format = formatOf(bytes);
  // A PDF may hold either, so it gets the advice for the page in sight.
  if (format === PDF) return dataView.now().sheet === "pictures";
  return format !== undefined && !isText(bytes);
}

/** What was dropped or pasted. */
export async function receive(transfer: DataTransfer): Promise<void> {
  const text = copiedText(transfer);
  const files = text === undefined ? [...transfer.files] : [];
  if (text && (text.includes("\t") || hasRows(text)))
    await pasteTable(text, isOneColumn(transfer) ? { delimiter: "\0" } : {});
  else if ((await Promise.all(files.map(isPicture))).includes(true)) await openPictures(files);
  else if (files[0]) await openTable(files[0]);
  else
    inputError.value =
      "That is neither a picture nor a table. Copy a picture, or at least two rows of cells.";
}
