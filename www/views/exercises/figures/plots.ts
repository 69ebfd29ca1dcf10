// The exercises on one polynomial, drawn like the Story's clock: dots, and no curve through them.
import type { Exercise, Marked } from "../../../../pkg/internal.js";
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import { listed, serverTag } from "../../../core/helpers/words.ts";
import type { Drawing, Label, Mark, Place, Post, Side, Tone } from "../../../kit/curves/drawing.ts";
import type { Scene } from "../../../kit/scene/scene.ts";
import type { Shown } from "./shown.ts";

/** A mark with its label. */
interface Dot extends Mark {
  text?: string;
  isMain?: boolean;
  /** The height that it should have had, from which an arrow leads to it. */
  from?: number;
}

interface Plot {
  title: string;
  tone: Tone;
  /** What the first points hold, before the servers begin. */
  betas: string[];
  dots: Dot[];
  /** The point whose value is asked for, until it is given. */
  open?: number;
  /** How a server's tile stands out. */
  post(server: number): Partial<Post> | false | undefined;
  /** A line of this tone has been subtracted, so whatever fits it lies at 0. */
  flat?: Tone;
  /** The β's hold wrong values, or none. */
  spoilt?: boolean;
}

const LIT = { look: "lit" } as const;
const LYING = { look: "byzantine", tone: "lie" } as const;
const SILENT = { look: "silent", tone: "mask" } as const;

/** In a field, a miss by 1 is as bad as any other, so every miss stands well clear of the line. */
const lifted = ({ q }: Scene, miss: number) => miss && q / 3 + (miss * (2 * q - 3)) / (3 * q);

function drawingOf({ q, points }: Scene, plot: Plot): Drawing {
  const { title, tone, betas, dots, post, flat, spoilt, open } = plot;
  const sides = ({ at: [point, value] }: Dot): Side[] =>
    dots.some(({ at }) => at[0] === point && at[1] > value) ? ["s", "e", "w"] : ["n", "s"];
  const labels: Label[] = [...dots]
    .sort((a, b) => Number(!a.isMain) - Number(!b.isMain))
    .flatMap((dot) =>
      dot.text ? { ...dot, text: dot.text, at: [dot.at], sides: sides(dot) } : [],
    );
  if (open !== undefined)
    labels.push({
      key: "open",
      text: "?",
      tone,
      at: [[open, q / 2 - 1]],
      sides: ["n"],
      isMain: true,
    });
  return {
    span: [0, nth(points.alpha, points.alpha.length)],
    zones: [{ key: "betas", from: 0, to: betas.length - 1, spoilt }],
    posts: [
      ...betas.map(
        (name, point): Post => ({ point, kind: `at ${point}`, name, tone: "result", look: "bare" }),
      ),
      ...points.alpha.map((point, i) => ({
        ...{ point, kind: `at ${point}`, name: serverTag(i + 1), tone },
        ...post(i + 1),
      })),
    ],
    panels: [
      {
        title,
        range: [-0.14 * q, 1.14 * q - 1],
        levels: flat ? [0] : [0, q - 1],
        strokes: flat ? [{ key: "flat", coefficients: [0], tone: flat, weight: "thin" }] : [],
        marks: dots,
        arrows: dots.flatMap(({ key, at, from }) =>
          from === undefined ? [] : [{ key, from: [at[0], from], to: at, tone: "lie" } as const],
        ),
        labels,
      },
    ],
  };
}

const dot = (key: string, at: Place, tone: Tone, rest: Partial<Dot> = {}): Dot => ({
  ...{ key, at, tone, shape: "dot", text: `${at[1]}` },
  ...rest,
});

const isWrong = ({ wrong }: Marked) => wrong.includes(true);

const impliedAt = ({ implied }: Marked, point: number): Place => [point, nth(implied, point + 1)];

/** The student's own number. */
const yours = (key: string, at: Place, isBad: boolean, name = " "): Dot =>
  dot(key, at, isBad ? "lie" : "result", {
    ...{ shape: isBad ? "cross" : "dot", text: `your${name}${at[1]}`, isMain: true },
  });

/** A given value, and what the answer makes of it: a hoop around it, or an arrow to a cross. */
function tested(given: Dot, marked: Marked | undefined): Dot[] {
  if (!marked) return [given];
  const [key, at] = [`implied ${given.key}`, impliedAt(marked, given.at[0])];
  return at[1] === given.at[1]
    ? [{ ...given, text: `${given.text} ✓` }, dot(key, at, "result", { shape: "hoop", text: "" })]
    : [given, dot(key, at, "lie", { shape: "cross", text: `${at[1]} ✗`, from: given.at[1] })];
}

/** The tile of the server whose number is asked for. */
const asked = (marked: Marked | undefined) => (marked && isWrong(marked) ? LYING : LIT);

/** Each server that has an answer, as a dot. */
const answersOf = ({ view, points }: Scene, but?: number): Dot[] =>
  view.answers.flatMap((value, i) =>
    value === null || i + 1 === but
      ? []
      : [dot(`server ${i + 1}`, [nth(points.alpha, i + 1), value], "answer")],
  );

export function share({ scene, marked }: Shown): Drawing {
  const { at, points, view } = scene;
  const { nodes, values } = view.storage;
  const given = (i: number): Place => [nth(nodes, i), nth(values, i)];
  const stored = (server: number) => marked && impliedAt(marked, nth(points.alpha, server));
  const [other, own] = [stored(marked?.through[1] ?? 1), stored(at.server)];
  return drawingOf(scene, {
    title: marked
      ? `The data, rebuilt from ${listed([...marked.through].sort().map(serverTag))}`
      : `What is φ at server ${at.server}?`,
    tone: "storage",
    betas: ["data", "data"],
    open: marked ? undefined : nth(points.alpha, at.server),
    spoilt: marked && isWrong(marked),
    post: (server) =>
      server === at.server ? asked(marked) : marked?.through.includes(server) && LIT,
    dots: [
      ...[1, 2].flatMap((i) =>
        tested(dot(`data ${i}`, given(i), "storage", { shape: "diamond" }), marked),
      ),
      dot("noise", given(3), "storage", { text: `noise\n${given(3)[1]}` }),
      ...(marked && other && own
        ? [dot("other", other, "storage"), yours("yours", own, isWrong(marked))]
        : []),
    ],
  });
}

export function disguise({ scene, marked }: Shown): Drawing {
  const { at, points, view } = scene;
  const { nodes, values, atServers } = view.storage;
  const held: Place = [nth(points.alpha, at.server), nth(atServers, at.server)];
  const pairs = ["w", "z"].flatMap((name, i) => {
    const truth: Place = [nth(nodes, i + 1), nth(values, i + 1)];
    const given = dot(name, truth, "storage", {
      ...(marked ? { shape: i ? "ring" : "outline" } : { shape: i ? "dot" : "diamond" }),
      text: marked ? `was ${truth[1]}` : `${name} = ${truth[1]}`,
    });
    if (!marked) return [given];
    const isBad = nth(marked.wrong, i + 1);
    const own = yours(`your ${name}`, impliedAt(marked, truth[0]), isBad, `\n${name} = `);
    if (!isBad && isWrong(marked)) own.tone = "storage";
    return own.at[1] === truth[1] ? [{ ...own, text: `${own.text},\nas it was` }] : [given, own];
  });
  return drawingOf(scene, {
    title: marked
      ? `What your line gives server ${at.server}`
      : `Server ${at.server} sees only its share`,
    tone: "storage",
    betas: ["w"],
    spoilt: marked?.wrong[0],
    post: (server) => server === at.server && LIT,
    dots: [...pairs, ...tested(dot("held", held, "storage", { text: `share ${held[1]}` }), marked)],
  });
}

export function answer({ scene, marked }: Shown): Drawing {
  const { at, points, view, expected } = scene;
  const isRight = marked && !isWrong(marked);
  const terms = view.terms.map(({ shares, value }, i) =>
    isRight ? value : `ρ_{${i + 1}}(${shares.join(", ")})`,
  );
  const sum = [...terms, nth(view.mask.atServers, at.server)].join(" + ");
  return drawingOf(scene, {
    title: `You are server ${at.server}: ${sum}${marked ? ` ${isRight ? "≡" : "is not"} ${marked.typed[0]}` : " ≡ ?"}`,
    tone: "answer",
    betas: ["v_1", "v_2"],
    open: marked ? undefined : nth(points.alpha, at.server),
    spoilt: marked && !isRight,
    post: (server) => server === at.server && asked(marked),
    dots: [
      ...[1, 2].flatMap((row) => {
        const wanted: Place = [cell(points.beta, row, 1), cell(expected, row, 1)];
        const shape = isRight ? "diamond" : "outline";
        return tested(dot(`result ${row}`, wanted, "result", { shape }), marked);
      }),
      ...answersOf(scene, at.server),
      ...(marked
        ? [yours("yours", impliedAt(marked, nth(points.alpha, at.server)), !isRight)]
        : []),
    ],
  });
}

export function recover({ scene, marked }: Shown): Drawing {
  const [first, second, last] = marked?.through ?? [];
  return drawingOf(scene, {
    title:
      first && second && last
        ? `Your v, ${serverTag(first)} and ${serverTag(second)} predict ${serverTag(last)}`
        : `What is ζ at ${cell(scene.points.beta, 1, 1)}?`,
    tone: "answer",
    betas: ["v"],
    open: marked ? undefined : cell(scene.points.beta, 1, 1),
    spoilt: marked && isWrong(marked),
    post: (server) =>
      server === scene.at.server
        ? { ...SILENT, kind: "silent" }
        : (server === first || server === second) && LIT,
    dots: [
      ...answersOf(scene).flatMap((given) =>
        given.key === `server ${last}`
          ? tested({ ...given, text: `sent ${given.text}` }, marked)
          : [given],
      ),
      ...(marked
        ? [yours("yours", impliedAt(marked, cell(scene.points.beta, 1, 1)), isWrong(marked))]
        : []),
    ],
  });
}

/** Each answer by its distance from the implied line. `sent` has those that the student set. */
function flattened(scene: Scene, marked: Marked, sent: Map<number, number>): Dot[] {
  return scene.points.alpha.map((point, i) => {
    const [miss, own] = [nth(marked.misses, i + 1), sent.get(i + 1)];
    const value = own === undefined ? `${scene.view.answers[i]}` : `your\n${own}`;
    return dot(`server ${i + 1}`, [point, lifted(scene, miss)], miss ? "lie" : "answer", {
      text: miss ? `${value} ✗` : value,
      ...(miss > 0 && { shape: "cross", from: 0 }),
    });
  });
}

const lineThrough = ({ through }: Marked) =>
  `Distance from the line through ${listed(through.map(serverTag))}`;

/** No line is drawn, since the one answer that it missed would be the liar's. */
function wronglyAccused(scene: Scene, accused: number): Drawing {
  const isServer = accused >= 1 && accused <= scene.scenario.n;
  return drawingOf(scene, {
    title: isServer ? `Without ${serverTag(accused)}, still no line fits` : "Still no line fits",
    tone: "answer",
    betas: ["v"],
    open: cell(scene.points.beta, 1, 1),
    spoilt: true,
    post: (server) => server === accused && { ...SILENT, kind: "out" },
    dots: answersOf(scene).map((given, i) =>
      i + 1 === accused ? { ...given, tone: "mask", shape: "ring", text: "left\nout" } : given,
    ),
  });
}

export function liar({ scene, marked }: Shown): Drawing {
  const [accused = 0, mended = 0] = marked?.typed ?? [];
  if (marked?.wrong[0]) return wronglyAccused(scene, accused);
  const dots = marked ? flattened(scene, marked, new Map([[accused, mended]])) : answersOf(scene);
  const own = dots[accused - 1];
  if (marked && own && isWrong(marked)) {
    // At one height whatever the miss, which would otherwise tell the true answer.
    own.at = [own.at[0], scene.q / 2];
  } else if (marked && own) {
    const text = `the lie:\n${scene.view.answers[accused - 1]}`;
    const lie: Place = [own.at[0], lifted(scene, marked.dropped)];
    dots.push(dot("lie", lie, "lie", { shape: "cross", text }));
    own.tone = "result";
  }
  return drawingOf(scene, {
    title: marked ? lineThrough(marked) : "All but one lie on a line, wrapped round the clock",
    tone: "answer",
    betas: ["v"],
    flat: marked && "answer",
    post: (server) =>
      server === accused ? { ...SILENT, kind: "out" } : marked?.through.includes(server) && LIT,
    dots,
  });
}

export function fool({ scene, marked, exercise }: Shown & { exercise: Exercise }): Drawing {
  const [liars, truth] = [exercise.servers.slice(0, 2), cell(scene.expected, 1, 1)];
  const point = cell(scene.points.beta, 1, 1);
  const result = (miss: number) =>
    dot("truth", [point, miss], "result", { shape: "diamond", text: `true ${truth}` });
  const plot = {
    ...{ tone: "answer" as const, betas: ["v"] },
    post: (server: number) => liars.includes(server) && { ...LYING, kind: "yours" },
  };
  if (!marked) {
    const dots = [result(truth), ...answersOf(scene)];
    return drawingOf(scene, { ...plot, title: "The true answers, and their result", dots });
  }
  const [accepted, miss = 0] = marked.accepted ?? [];
  const sent = new Map(span(1, 2).map((i) => [nth(liars, i), nth(marked.typed, i)]));
  const fooled = { shape: "diamond", text: `accepts ${accepted}`, isMain: true } as const;
  return drawingOf(scene, {
    ...plot,
    title: marked.accepted ? "Distance from the line that the user accepts" : lineThrough(marked),
    flat: marked.accepted && !miss ? "answer" : "lie",
    spoilt: !marked.accepted || miss > 0,
    dots: [
      ...flattened(scene, marked, sent),
      ...(marked.accepted ? [result(lifted(scene, miss))] : []),
      ...(miss ? [dot("accepted", [point, 0], "lie", fooled)] : []),
    ],
  });
}
