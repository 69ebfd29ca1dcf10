// What each step puts on the plot, in field elements rather than pixels.
import { cell, nth, pageOf, span } from "../../common/lists.ts";
import type { Phase, Spot } from "../../state/cursor.ts";
import { curveOf, nodeOf, roundOf, type Scene } from "../scene.ts";

const MAX_LANES = 5;

export type Shape =
  "dot" | "ring" | "cross" | "triangle" | "diamond" | "outline" | "square" | "chip";

export interface Mark {
  /** Marks that keep their key from step to step glide to their new place. */
  key: string;
  point: number;
  value: number;
  shape: Shape;
  tone: string;
  spot: Spot;
  /** A name for the mark's column. */
  name?: string;
  /** Written in place of the value. */
  text?: string;
  /** The value that a dotted line leads to. */
  tie?: number;
}

export interface Drawing {
  titles: [string, string];
  tone: string;
  marks: Mark[];
  legend: { shape: Shape; tone: string; words: string; above?: boolean }[];
  /** Names for the heights 0, 1, …, where these are lanes rather than values. */
  lanes?: string[];
  /** The party that talks to the servers in this step, and which way the messages go. */
  traffic?: { party: string; to: "servers" | "party" | "results" };
}

/** A mark for each server. */
function alongServers(
  { points }: Scene,
  mark: (server: number) => Omit<Mark, "key" | "point">[],
): Mark[] {
  return points.alpha.flatMap((point, i) =>
    mark(i + 1).map((rest, j) => ({ key: `server ${i} ${j}`, point, ...rest })),
  );
}

/** A mark for each of the round's results. */
function alongRound(
  scene: Scene,
  mark: (row: number, column: number) => Omit<Mark, "key" | "point">[],
): Mark[] {
  const marksAt = (row: number, column: number) => {
    const point = cell(scene.points.beta, row, column);
    return mark(row, column).map((rest, j) => ({
      key: `beta ${point} ${j}`,
      point,
      name: `β_{${row},${column}}`,
      ...rest,
    }));
  };
  return span(1, scene.l).flatMap((row) =>
    span(...scene.columns).flatMap((column) => marksAt(row, column)),
  );
}

const truthAt = (scene: Scene, row: number, column: number) =>
  ({
    value: cell(scene.expected, row, column),
    shape: "outline",
    tone: "result",
    spot: { kind: "expected", row, column },
  }) as const;

const TRUTH = { shape: "outline", tone: "result", words: "wanted", above: true } as const;

function files(scene: Scene): Drawing {
  return {
    titles: [`wanted in round ${scene.at.round}`, "the servers, still empty"],
    tone: "answer",
    marks: alongRound(scene, (row, column) => [
      { ...truthAt(scene, row, column), name: `v_{${row},${column}}` },
    ]),
    legend: [TRUTH],
  };
}

function points(scene: Scene): Drawing {
  const { at, scenario } = scene;
  const rows = pageOf(at.row, scene.l, MAX_LANES).reverse();
  const inRow = (row: number, lane: number) =>
    nth(scene.points.beta, row).map((point, j): Mark => {
      const tone =
        j >= scenario.k ? "mask" : roundOf(scene, j + 1) === at.round ? "result" : "storage";
      return {
        key: `lane ${lane} ${j}`,
        point,
        value: lane + 1,
        shape: "chip",
        tone,
        text: `${j + 1}`,
        spot: { kind: "beta", row, column: j + 1 },
      };
    });
  return {
    titles: ["each row’s columns k", "α points, one for each server"],
    tone: "answer",
    lanes: ["α", ...rows.map((row) => `β_{${row}}`)],
    marks: [
      ...rows.flatMap(inRow),
      ...alongServers(scene, (server) => [
        { value: 0, shape: "dot", tone: "answer", text: "", spot: { kind: "alpha", server } },
      ]),
    ],
    legend: [
      { shape: "chip", tone: "result", words: `read in round ${at.round}` },
      ...(scene.s > 1 ? [{ shape: "chip", tone: "storage", words: "other data" } as const] : []),
      ...(scenario.x ? [{ shape: "chip", tone: "mask", words: "noise" } as const] : []),
    ],
  };
}

/** φ or ρ: fixed at its nodes, and sampled by the servers. */
function curveMarks(scene: Scene, tone: string, spotOf: (server: number) => Spot): Mark[] {
  const { nodes, values, atServers } = curveOf(scene);
  const atNodes = nodes.map((point, i): Mark => {
    const { name, role } = nodeOf(scene, i + 1);
    const look =
      role === "noise"
        ? ({ shape: "square", tone: "mask" } as const)
        : ({ shape: role === "zero" ? "outline" : "diamond", tone } as const);
    return {
      key: `beta ${point} 0`,
      point,
      value: nth(values, i + 1),
      name,
      spot: { kind: "node", index: i + 1 },
      ...look,
    };
  });
  return [
    ...atNodes,
    ...alongServers(scene, (server) => [
      { value: nth(atServers, server), shape: "dot", tone, spot: spotOf(server) },
    ]),
  ];
}

const noise = (count: number) =>
  count ? [{ shape: "square", tone: "mask", words: "noise" } as const] : [];

function store(scene: Scene): Drawing {
  const { row, file } = scene.at;
  return {
    titles: [`file ${file}, row ${row}`, "shares: φ at the α points"],
    tone: "storage",
    marks: curveMarks(scene, "storage", (server) => ({ kind: "share", server, row, file })),
    legend: [
      { shape: "diamond", tone: "storage", words: "data" },
      ...noise(scene.scenario.x),
      { shape: "dot", tone: "storage", words: "share" },
    ],
    traffic: { party: "owner", to: "servers" },
  };
}

function query(scene: Scene): Drawing {
  const { row, coordinate } = scene.at;
  return {
    titles: [`asking for row ${row}`, `queries: ρ_{${row}}, coefficient ${coordinate}`],
    tone: "query",
    marks: curveMarks(scene, "query", (server) => ({ kind: "query", server, row, coordinate })),
    legend: [
      { shape: "diamond", tone: "query", words: "wanted" },
      ...(scene.l > 1 ? [{ shape: "outline", tone: "query", words: "zero" } as const] : []),
      ...noise(scene.scenario.t),
      { shape: "dot", tone: "query", words: "query" },
    ],
    traffic: { party: "user", to: "servers" },
  };
}

function answer(scene: Scene): Drawing {
  const { answers, honest } = scene.view;
  const sent = alongServers(scene, (server) => {
    const [value, truth, spot] = [
      nth(answers, server),
      nth(honest, server),
      { kind: "sent", server } as const,
    ];
    if (value === truth) return [{ value, shape: "dot", tone: "answer", spot }];
    const unsent = {
      value: truth,
      shape: "ring",
      tone: "mask",
      spot: { kind: "answer", server },
    } as const;
    return value === null
      ? [unsent]
      : [{ value, shape: "cross", tone: "lie", tie: truth, spot }, unsent];
  });
  return {
    titles: ["ζ at the β points", "answers: ζ at the α points"],
    tone: "answer",
    marks: [...alongRound(scene, (row, column) => [truthAt(scene, row, column)]), ...sent],
    legend: [
      { shape: "dot", tone: "answer", words: "answer" },
      { shape: "cross", tone: "lie", words: "lie (drag it)", above: true },
      { shape: "ring", tone: "mask", words: "not sent", above: true },
      TRUTH,
    ],
    traffic: { party: "user", to: "party" },
  };
}

function decode(scene: Scene): Drawing {
  const { view, round } = scene;
  const [named, liars] = [new Set(round.named), new Set(round.liars)];
  const right = round.verdict === "correct";
  const sent = alongServers(scene, (server) => {
    const [value, spot] = [nth(view.answers, server), { kind: "sent", server } as const];
    const repaired = view.repair?.repaired[server - 1];
    const ring =
      repaired === undefined
        ? []
        : [
            {
              value: repaired,
              shape: "ring",
              tone: right ? "answer" : "lie",
              spot: { kind: "repaired", server },
            } as const,
          ];
    if (value === null) return ring;
    if (named.has(server))
      return [{ value, shape: "cross", tone: "lie", tie: repaired, spot }, ...ring];
    if (liars.has(server)) return [{ value, shape: "triangle", tone: "lie", spot }];
    return [{ value, shape: "dot", tone: "answer", spot }];
  });
  const read = alongRound(scene, (row, column) => {
    const value = cell(view.result, row, column);
    // Grey and unlabelled, so that it cannot pass for something the user got.
    const truth = { ...truthAt(scene, row, column), tone: "mask", text: "" };
    if (value === null) return [truth];
    const spot = { kind: "recovered", row, column } as const;
    return right
      ? [{ value, shape: "diamond", tone: "result", spot }]
      : [{ value, shape: "diamond", tone: "lie", tie: truth.value, spot }, truth];
  });
  const missed = round.liars.some((liar) => !named.has(liar));
  return {
    titles: [
      { correct: "results, at the β points", wrong: "wrong results", failed: "no results" }[
        round.verdict
      ],
      `round ${scene.at.round}’s answers`,
    ],
    tone: "answer",
    marks: [...read, ...sent],
    legend: [
      { shape: "dot", tone: "answer", words: "answer" },
      ...(named.size ? [{ shape: "cross", tone: "lie", words: "named" } as const] : []),
      ...(missed
        ? [{ shape: "triangle", tone: "lie", words: "missed lie", above: true } as const]
        : []),
      ...(view.repair
        ? [{ shape: "ring", tone: right ? "answer" : "lie", words: "repaired" } as const]
        : []),
      right ? { shape: "diamond", tone: "result", words: "result" } : { ...TRUTH, tone: "mask" },
    ],
    traffic: scene.at.phase === "decode" ? { party: "user", to: "results" } : undefined,
  };
}

const STEPS: Record<Phase, (scene: Scene) => Drawing> = {
  files,
  points,
  store,
  query,
  answer,
  decode,
  result: decode,
};

export const drawingOf = (scene: Scene): Drawing => STEPS[scene.at.phase](scene);
