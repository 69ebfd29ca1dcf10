// The link format: v=1&s=<base64url of JSON {scenario, cursor}>&c=<checksum of s>.
import { fromBase64, toBase64Url } from "../common/base64.ts";
import { mostOf } from "../engine/limits.ts";
import {
  AXES,
  type CostsCursor,
  type Cursor,
  DATA_SHEETS,
  type DataCursor,
  EXERCISES,
  EXPERIMENTS,
  type ExercisesCursor,
  FIGURES,
  KINDS,
  PHASES,
  type PrivacyCursor,
  RECIPES,
  SHEETS,
  START,
  STOPS,
  STRATEGIES,
  TABLES,
  TARGETS,
  VIEWS,
} from "./cursor.ts";

const VERSION = "1";

export interface Saved {
  /** Not yet checked. */
  scenario: unknown;
  cursor: Cursor;
}

/** FNV-1a. A changed character can leave valid JSON with other numbers in it. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

export function writeLink({ scenario, cursor }: Saved): string {
  // A view that is still as it starts would only lengthen the link.
  const changed = (key: keyof Cursor) =>
    JSON.stringify(cursor[key]) === JSON.stringify(START[key]) ? undefined : cursor[key];
  const saved = {
    scenario,
    cursor: {
      ...cursor,
      view: changed("view"),
      privacy: changed("privacy"),
      costs: changed("costs"),
      data: changed("data"),
      exercises: changed("exercises"),
      tour: changed("tour"),
    },
  };
  const state = toBase64Url(new TextEncoder().encode(JSON.stringify(saved)));
  return `v=${VERSION}&s=${state}&c=${checksum(state)}`;
}

/** Throws an error that says what is wrong with the link. */
export function readLink(link: string): Saved {
  const parts = new URLSearchParams(link);
  const [version, state] = [parts.get("v"), parts.get("s") ?? ""];
  if (Number(version) > Number(VERSION)) {
    throw new Error("It was made by a newer SPPC Lab. Open it with that one.");
  }
  // Mail programs take a sentence's closing punctuation into the link.
  if (version !== VERSION || !parts.get("c")?.startsWith(checksum(state))) {
    throw new Error("It was cut short or changed on its way. Ask for it again, or copy all of it.");
  }
  try {
    const saved = JSON.parse(new TextDecoder().decode(fromBase64(state)));
    return { scenario: saved.scenario, cursor: readCursor(saved.cursor ?? {}) };
  } catch {
    throw new Error("It holds no scenario. Ask for it again.");
  }
}

/** Reads the parts of a saved object. One that is missing or unfit takes its default. */
function reader<Shape>(saved: unknown, start: Shape) {
  const parts = Object(saved) as Record<keyof Shape, unknown>;
  const isWhole = (value: unknown, least = 0, most = 2 ** 31 - 1): value is number =>
    Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
  const whole = (key: keyof Shape, least?: number, most?: number) =>
    Number(isWhole(Number(parts[key]), least, most) ? parts[key] : start[key]);
  return {
    whole,
    text: (key: keyof Shape) => String(typeof parts[key] === "string" ? parts[key] : start[key]),
    flag: (key: keyof Shape) => parts[key] === true,
    index: (key: keyof Shape) => whole(key, 1, mostOf("n")),
    choice: <Key extends keyof Shape>(key: Key, choices: readonly Shape[Key][]) =>
      choices.find((choice) => choice === parts[key]) ?? start[key],
    list: <Key extends keyof Shape>(key: Key) => {
      const list: unknown = parts[key];
      return Array.isArray(list) && list.every((v) => isWhole(v)) ? (list as number[]) : start[key];
    },
  };
}

function readCursor(saved: Record<string, unknown>): Cursor {
  const { index, choice, flag } = reader(saved, START);
  return {
    phase: choice("phase", PHASES),
    round: index("round"),
    row: index("row"),
    column: index("column"),
    file: index("file"),
    server: index("server"),
    coordinate: index("coordinate"),
    index: index("index"),
    pick: choice("pick", KINDS),
    gao: flag("gao"),
    view: choice("view", VIEWS),
    privacy: readPrivacy(saved.privacy),
    costs: readCosts(saved.costs),
    data: readData(saved.data),
    exercises: readExercises(saved.exercises),
    tour: choice("tour", STOPS),
  };
}

function readExercises(saved: unknown): ExercisesCursor {
  const { choice, text } = reader(saved, START.exercises);
  return { set: text("set"), kind: choice("kind", EXERCISES) };
}

function readData(saved: unknown): DataCursor {
  const { choice, text, whole, list, flag } = reader(saved, START.data);
  return {
    sheet: choice("sheet", DATA_SHEETS),
    formula: text("formula"),
    recipe: choice("recipe", RECIPES),
    percent: whole("percent", 0, 100),
    typed: text("typed"),
    liars: list("liars"),
    silent: list("silent"),
    oneChunk: flag("oneChunk"),
    plain: flag("plain"),
  };
}

function readCosts(saved: unknown): CostsCursor {
  const { choice, text } = reader(saved, START.costs);
  return {
    sheet: choice("sheet", SHEETS),
    table: choice("table", TABLES),
    figure: choice("figure", FIGURES),
    axis: choice("axis", AXES),
    target: text("target"),
  };
}

function readPrivacy(saved: unknown): PrivacyCursor {
  const { whole, index, choice, list } = reader(saved, START.privacy);
  return {
    experiment: choice("experiment", EXPERIMENTS),
    coalition: list("coalition"),
    otherData: list("otherData"),
    otherFiles: list("otherFiles"),
    otherRow: index("otherRow"),
    suspect: index("suspect"),
    strategy: choice("strategy", STRATEGIES),
    lie: whole("lie"),
    target: choice("target", TARGETS),
    secrets: list("secrets"),
  };
}
