// The steps up to the query: what is wanted, and what goes out to the servers.

import type { Spot } from "../../../core/cursor.ts";
import { nth, pageOf } from "../../../core/helpers/lists.ts";
import { stretch } from "../../../core/helpers/words.ts";
import { curveOf, type Moment, nodeOf, roundOf } from "../../moment/moment.ts";
import { columnWord, fileName, rowWord } from "../../moment/names.ts";
import { withName } from "../../paper/letters.ts";
import {
  alongRound,
  alongServers,
  type StepDrawing,
  type StepMark,
  TRUTH,
  truthAt,
} from "./marks.ts";

const MAX_LANES = 12;

export function files(moment: Moment): StepDrawing {
  return {
    titles: [
      moment.s > 1 ? `wanted in round ${moment.at.round}` : "wanted",
      "the servers, still empty",
    ],
    tone: "answer",
    marks: alongRound(moment, (row, column) => [
      { ...truthAt(moment, row, column), name: `v_{${row},${column}}` },
    ]),
    legend: [TRUTH],
    lit: [],
    unserved: true,
  };
}

export function points(moment: Moment): StepDrawing {
  const { at, scenario } = moment;
  const rows = pageOf(at.row, moment.l, MAX_LANES).reverse();
  const inRow = (row: number, lane: number) =>
    nth(moment.points.beta, row).map((point, j): StepMark => {
      const tone =
        j >= scenario.k ? "mask" : roundOf(moment, j + 1) === at.round ? "result" : "storage";
      return {
        key: `lane ${lane} ${j}`,
        point,
        value: lane + 1,
        shape: "chip",
        tone,
        text: j < scenario.k ? `${j + 1}` : "",
        spot: { kind: "beta", row, column: j + 1 },
      };
    });
  return {
    titles: [
      rows.length < moment.l
        ? `${stretch("row", Math.min(...rows), Math.max(...rows))} of ${moment.l}`
        : "β points of the data",
      "α points, one for each server",
    ],
    tone: "answer",
    lit: [],
    lanes: ["α", ...rows.map((row) => `β_{${row}}`)],
    laneWords: ["", ...rows.map((row) => `${rowWord(scenario)} ${row}`)],
    marks: [
      ...rows.flatMap(inRow),
      ...alongServers(moment, (server) => [
        { value: 0, shape: "dot", tone: "answer", spot: { kind: "alpha", server } },
      ]),
    ],
    legend: [
      { shape: "chip", tone: "result", words: `${columnWord(scenario)} read in round ${at.round}` },
      ...(moment.s > 1
        ? [{ shape: "chip", tone: "storage", words: "read in another" } as const]
        : []),
      ...(scenario.x ? [{ shape: "chip", tone: "mask", words: "random noise" } as const] : []),
    ],
  };
}

/** φ or ρ: fixed at its nodes, and sampled by the servers. */
function curveMarks(moment: Moment, tone: string, spotOf: (server: number) => Spot): StepMark[] {
  const { nodes, values, atServers } = curveOf(moment);
  const atNodes = nodes.map((point, i): StepMark => {
    const {
      name,
      role,
      point: { row, column },
    } = nodeOf(moment, i + 1);
    const look =
      role === "noise"
        ? ({ shape: "square", tone: "mask" } as const)
        : ({ shape: role === "zero" ? "outline" : "diamond", tone } as const);
    return {
      key: `beta ${point} 0`,
      point,
      value: nth(values, i + 1),
      name,
      of: row && column && role !== "noise" ? { row, column } : undefined,
      spot: { kind: "node", index: i + 1 },
      ...look,
    };
  });
  return [
    ...atNodes,
    ...alongServers(moment, (server) => [
      { value: nth(atServers, server), shape: "dot", tone, spot: spotOf(server) },
    ]),
  ];
}

const noise = (count: number) =>
  count ? [{ shape: "square", tone: "mask", words: "random noise" } as const] : [];

export function store(moment: Moment): StepDrawing {
  const [{ row, file }, { scenario }] = [moment.at, moment];
  return {
    titles: [
      `${fileName(scenario, file)}, ${rowWord(scenario)}\u00a0${row}`,
      withName(moment.at, "y_{n}", "each server’s share: φ at its α"),
    ],
    tone: "storage",
    marks: curveMarks(moment, "storage", (server) => ({ kind: "share", server, row, file })),
    legend: [
      { shape: "diamond", tone: "storage", words: "data" },
      ...noise(moment.scenario.x),
      { shape: "dot", tone: "storage", words: "share" },
    ],
    traffic: { party: "owner", to: "servers" },
  };
}

export function query(moment: Moment): StepDrawing {
  const { row, coordinate } = moment.at;
  return {
    titles: [
      `asking for ${rowWord(moment.scenario)}\u00a0${row}`,
      withName(moment.at, `q_{n}^{${moment.at.round}}`, "each server’s query: ρ at its α"),
    ],
    tone: "query",
    marks: curveMarks(moment, "query", (server) => ({ kind: "query", server, row, coordinate })),
    legend: [
      { shape: "diamond", tone: "query", words: "wanted" },
      ...(moment.l > 1
        ? [{ shape: "outline", tone: "query", words: "switched off" } as const]
        : []),
      ...noise(moment.scenario.t),
      { shape: "dot", tone: "query", words: "query" },
    ],
    traffic: { party: "user", to: "servers" },
  };
}
