// Draws an attack: what the servers have on the right, and the recipe's outcome by the truth on the left.
import type { Loot, Seen, Series } from "../../../../pkg/internal.js";
import { cell, nth } from "../../../core/helpers/lists.ts";
import { roundOf } from "../../../kit/moment/moment.ts";
import { fileName, rowWord } from "../../../kit/moment/names.ts";
import type { StepDrawing, StepMark } from "../../../kit/plot/drawing/marks.ts";
import { cellOf, isLucky, isRight, isSpoiling, type Shown, toneOf } from "./shown.ts";

const TONES: Partial<Record<Seen["kind"], string>> = { share: "storage", query: "query" };
const TITLES: Partial<Record<Seen["kind"], string>> = { share: "shares", query: "queries" };
/** With more servers than this in a recipe, their numbers are left to the tiles. */
const MAX_LABELLED = 6;
/** With more servers than this, a column is too narrow for words. */
const MAX_WORDED = 9;
/** A label would lie on a mark that is less than this part of the field above its own. */
const LEAST_GAP = 1 / 6;

/** The plot has columns for the sound points alone, so a mark moves only if it moves to one of those. */
function placing({ moment: { points }, haul }: Shown) {
  const columns = new Set([...points.alpha, ...points.beta.flat()]);
  const either = (moved: number, sound: number) => (columns.has(moved) ? moved : sound);
  return {
    ofServer: (server: number) => either(nth(haul.alpha, server), nth(points.alpha, server)),
    ofCell: (row: number, column: number) =>
      either(cell(haul.beta, row, column), cell(points.beta, row, column)),
  };
}

/** The servers whose symbols the recipe reads one by one. A decoder reads them all, and singles out none. */
export function serversRead({ loot, heist }: Shown): number[] {
  const symbols = loot?.steps.flatMap(({ addends }) => addends.map(({ symbol }) => symbol)) ?? [];
  const read = symbols.flatMap((symbol) => ("server" in symbol ? [symbol.server] : []));
  return [...new Set([...read, ...(heist.trick === "askOffList" ? [] : heist.servers)])];
}

function seriesName({ moment: { scenario } }: Shown, { of }: Series): string {
  if (of.kind === "share") return fileName(scenario, of.file);
  if (of.kind === "query") return `${rowWord(scenario)} ${of.row}’s query`;
  return "round" in of ? `round ${of.round}’s answer` : "";
}

/** Whether a server's symbol of this kind is pure noise, in which a reused noise can be seen. */
function holdsNoise({ moment: { scenario }, haul }: Shown, of: Seen, server: number): boolean {
  if (of.kind === "query") return server <= scenario.t;
  const noise = of.kind === "share" ? nth(haul.beta, of.row).slice(scenario.k) : [];
  return noise.includes(nth(haul.alpha, server));
}

function serverMarks(shown: Shown, tone: string): StepMark[] {
  const { moment, haul, heist } = shown;
  const [read, { ofServer }] = [new Set(serversRead(shown)), placing(shown)];
  const { of } = nth(haul.series, 1);
  const isRoomy = moment.scenario.n <= MAX_WORDED;
  return moment.points.alpha.flatMap((_, i) => {
    const [server, point] = [i + 1, ofServer(i + 1)];
    const values = haul.series.flatMap((series) => series.values[i] ?? []);
    const isNoise = values.length > 1 && holdsNoise(shown, of, server);
    const isRead = read.has(server);
    const faint = read.size > 0 && !isRead && !isNoise;
    const masks =
      heist.trick === "unmask" ? haul.series.map(({ masks }) => nth(masks, server)) : [];
    const top = Math.max(...values);
    const isUnderMask = masks.some((mask) => mask > top && mask - top < LEAST_GAP * moment.q);
    const isLabelled = isRead && read.size <= MAX_LABELLED && !isUnderMask;
    // One label names both values, over the higher, since two would often overlap.
    const noise = values[0] === values[1] ? "same noise" : "noise";
    const label = isLabelled
      ? values.join(", ")
      : isNoise && isRoomy && server === 1
        ? noise
        : undefined;
    const highest = values.lastIndexOf(top);
    const isLying = haul.faults.some((fault) => fault.server === server);
    const hasMoved = point !== nth(moment.points.alpha, server);
    const held = values.map(
      (value, j): StepMark => ({
        key: `held ${server} ${j}`,
        point,
        value,
        shape: j || hasMoved ? "hoop" : "dot",
        tone: isLying ? "lie" : tone,
        faint: faint && !isLying && !isSpoiling(heist),
        // A server that has moved rings a mark that has a label already.
        text: hasMoved ? "" : j === highest ? label : undefined,
        tie: j && !faint ? values[0] : undefined,
      }),
    );
    const masked = masks.map(
      (value, j): StepMark => ({
        key: `mask ${server} ${j}`,
        point,
        value,
        shape: j ? "square" : "triangle",
        tone: "mask",
        faint,
        text: j && isRead && isRoomy && value === masks[0] ? "same" : undefined,
      }),
    );
    return [...masked, ...held];
  });
}

function lootMarks(shown: Shown): StepMark[] {
  const { moment, haul, loot } = shown;
  if (!loot) return [];
  const { ofCell } = placing(shown);
  const roundIn = ({ claim }: Loot) => claim.kind === "result" && roundOf(moment, claim.column);
  const others = haul.loot.filter((one) => one !== loot && roundIn(one) === roundIn(loot));
  // A column takes the name of its last mark, so the value whose recipe is in sight comes last.
  const drawn = [...(roundIn(loot) ? others : []), loot];
  const marks = drawn.flatMap((one): StepMark[] => {
    const { claim, value } = one;
    const at =
      claim.kind === "wanted"
        ? { row: claim.row, column: (claim.round - 1) * moment.delta + 1 }
        : cellOf(one);
    const place = `${at?.row},${at?.column}`;
    const truth: StepMark = {
      key: `truth ${place}`,
      // What belongs to no one cell stands in the first column, and leaves it unnamed.
      point: at ? ofCell(at.row, at.column) : cell(moment.points.beta, 1, 1),
      name: at && `β_{${place}}`,
      value: one.truth,
      shape: "outline",
      tone: "result",
    };
    if (typeof value !== "number") return [truth];
    const shape = isRight(one) && !isLucky(shown, one) ? "diamond" : "cross";
    return [truth, { ...truth, key: `outcome ${place}`, value, shape, tone: toneOf(shown, one) }];
  });
  const covers = (over: StepMark, j: number, under: StepMark, i: number) =>
    over.point === under.point &&
    (over.value - under.value || j - i) > 0 &&
    over.value - under.value < LEAST_GAP * moment.q;
  return marks.map((mark, i) =>
    marks.some((other, j) => covers(other, j, mark, i)) ? { ...mark, text: "" } : mark,
  );
}

export function drawingOf(shown: Shown): StepDrawing {
  const { haul, heist, loot } = shown;
  const { of } = nth(haul.series, 1);
  const tone = TONES[of.kind] ?? "answer";
  const outcomes = lootMarks(shown);
  const has = (shape: StepMark["shape"]) => outcomes.find((mark) => mark.shape === shape);
  const [hit, miss] = [has("diamond"), has("cross")];
  const [right, wrong] = isSpoiling(heist)
    ? ["decoded", "wrong"]
    : [hit?.tone === "lie" ? "stolen" : "unmasked", heist.offList ? "her own result" : "rubbish"];
  const { ofServer } = placing(shown);
  const moved = heist.servers.filter(
    (server) => ofServer(server) !== nth(shown.moment.points.alpha, server),
  );
  const isPair = haul.series.length > 1;
  const legend: (StepDrawing["legend"][number] | undefined)[] = [
    ...haul.series.map((series, j) => ({
      shape: j ? ("hoop" as const) : ("dot" as const),
      tone,
      words: seriesName(shown, series),
    })),
    ...moved
      .slice(0, 1)
      .map((server) => ({ shape: "hoop" as const, tone, words: `server ${server}, moved` })),
    hit && { shape: hit.shape, tone: hit.tone, words: right },
    miss && { shape: miss.shape, tone: miss.tone, words: wrong },
    loot && { shape: "outline", tone: "result", words: "truth", above: true },
    ...(heist.trick === "unmask" ? haul.series : []).map((series, j) => ({
      shape: j ? ("square" as const) : ("triangle" as const),
      tone: "mask",
      words: isPair ? seriesName(shown, series).replace("answer", "mask") : "its mask",
      above: true,
    })),
  ];
  return {
    titles: [loot ? "outcome" : "", TITLES[of.kind] ?? "answers"],
    tone,
    marks: [...serverMarks(shown, tone), ...outcomes],
    lit: serversRead(shown),
    spoilt: outcomes.some((mark) => mark.tone === "lie") || loot?.value === null,
    legend: legend.filter((entry) => entry !== undefined),
  };
}
