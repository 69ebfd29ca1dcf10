// Servers that lie, and servers that say nothing.
import type { Fit, OrdinaryRun } from "../../../../pkg/internal.js";
import { nth, toggled } from "../../../core/helpers/lists.ts";
import { capital, serverLabel, servers } from "../../../core/helpers/words.ts";
import type { Handle, Label, Mark, Place, Post } from "../../../kit/curves/drawing.ts";
import { type Handles, MIDDLE, SERVERS, STOPS } from "../descriptor.ts";
import {
  along,
  axisOf,
  choosable,
  diamond,
  dotOf,
  dots,
  endOf,
  endText,
  label,
  resultLabels,
  results,
  spelt,
  stroke,
} from "../parts.ts";
import { adjust, handlesOf, numbersOf, type Scene } from "../scene.ts";
import { MASKED } from "./masking.tsx";

/** The middle server's answer, which the reader can drag away from the truth. */
function sentBy(scene: "liar" | "silence", run: OrdinaryRun, lie: number) {
  const at: Place = [MIDDLE, lie];
  const lies = lie !== dotOf(run.answers, MIDDLE)[1];
  const tone = lies ? "lie" : "answer";
  const mark: Mark = { key: `answer ${MIDDLE}`, at, shape: lies ? "cross" : "dot", tone };
  const handle: Handle = {
    ...{ name: `Answer of server ${MIDDLE}`, at, tone, stops: STOPS.lie, value: lie },
    set: (to, gesture) => adjust(scene, { lie: to }, gesture),
  };
  const sides = lie >= dotOf(run.answers, MIDDLE)[1] ? (["n"] as const) : (["s"] as const);
  const words = label("lie", `server ${MIDDLE} ${lies ? "lies" : "is honest"}`, tone, [at], {
    sides,
  });
  const post: Partial<Post> = lies ? { tone, label: serverLabel(MIDDLE, "byzantine") } : {};
  return { lies, mark, handle, words, post };
}

/** The results that a false curve would give. */
function misreadings(run: OrdinaryRun, { curve }: Fit): { marks: Mark[]; labels: Label[] } {
  const ends = [1, 2].map((i) => ({
    key: `wrong ${i}`,
    at: endOf(run, curve, i),
    text: endText(curve, i),
  }));
  return {
    marks: ends.map(({ key, at }) => diamond(key, at, "lie")),
    labels: ends.map(({ key, at, text }, i) =>
      label(key, `${text}?`, "lie", [at], {
        sides: i ? ["e", "w", "n", "s"] : ["w", "e", "n", "s"],
      }),
    ),
  };
}

export function liar(set = handlesOf("liar")): Scene {
  const { run, truth, picked, spent } = numbersOf("liar", set);
  const sent = sentBy("liar", run, set.lie);
  const rival = picked.isTrue ? undefined : misreadings(run, picked);
  const count = set.picked.length;
  // One in means one out, so that there are always just enough to fix a curve.
  const pick = (server: number) => {
    const spare = SERVERS.filter((other) => !set.picked.includes(other));
    const next = set.picked.includes(server)
      ? [...toggled(set.picked, server), nth(spare, 1)]
      : [...set.picked.slice(1), server];
    adjust("liar", { picked: next });
  };
  const score = ({ agreeing }: Fit) => `${agreeing.length} of ${SERVERS.length}`;
  return {
    headline: `${capital(spelt(spent.liars))} spare answers outvote a liar`,
    words: `Any ${spelt(count)} answers fit some curve, even with a lie among them. But that curve misses both of the others, while the true one misses only the liar. Drag the lie, or click servers to pick another ${spelt(count)}.`,
    meter: { spent, news: `${spelt(spent.liars)} more, for a liar` },
    drawing: {
      ...axisOf(run, "answer", (server) => ({
        ...choosable(set.picked.includes(server), server, () => pick(server)),
        ...(server === MIDDLE && sent.post),
      })),
      panels: [
        {
          ...MASKED,
          strokes: [
            stroke("answers", truth.curve, "answer"),
            ...(rival
              ? [stroke("rival", picked.curve, "lie", { weight: "thin", dashed: true })]
              : []),
          ],
          marks: [
            ...results(run),
            ...dots("answer", run.answers, "answer", toggled(SERVERS, MIDDLE)),
            sent.mark,
            ...dots(
              "picked",
              picked.curve,
              rival ? "lie" : "answer",
              set.picked.filter((server) => server !== MIDDLE),
              "hoop",
            ),
            ...(rival?.marks ?? []),
          ],
          labels: [
            ...resultLabels(run),
            sent.words,
            label(
              "answers",
              `fits ${score(truth)}: the winner`,
              "answer",
              along(truth.curve, 4, 3.5, 4.5, 1.5),
              { isMain: true, sides: ["s", "n"] },
            ),
            ...(rival
              ? [
                  label(
                    "rival",
                    `through the ${spelt(count)} picked:\nfits only ${score(picked)}`,
                    "lie",
                    along(picked.curve, 5.5, 2.5, 6.5, 1.5),
                    { isMain: true, sides: ["n", "s"] },
                  ),
                  ...rival.labels,
                ]
              : []),
          ],
          handles: [sent.handle],
        },
      ],
    },
  };
}

/** Of the false curves, the one that stays nearest the true results, and so in the picture. */
function tamest(run: OrdinaryRun, fits: Fit[]): Fit | undefined {
  const gap = ({ curve }: Fit) =>
    Math.max(
      ...[1, 2].map((i) => Math.abs(endOf(run, curve, i)[1] - endOf(run, run.answers, i)[1])),
    );
  return fits.filter(({ isTrue }) => !isTrue).sort((a, b) => gap(a) - gap(b))[0];
}

/** What the researcher makes of the answers, with these servers silent. */
function voted(key: string, handles: Handles<"silence">) {
  const { run, fits, decoded, spent } = numbersOf("silence", handles);
  const speaking = SERVERS.filter((server) => !handles.silent.includes(server));
  const isShort = speaking.length < spent.needed - spent.liars - spent.silence;
  const [truth, rival] = isShort ? [] : [fits.find(({ isTrue }) => isTrue), tamest(run, fits)];
  const wrong = rival && misreadings(run, rival);
  const score = ({ agreeing }: Fit) => `fits ${agreeing.length} of ${speaking.length}`;
  const labels: Label[] = truth
    ? [
        ...resultLabels(run),
        label(
          "answers",
          `${score(truth)}${rival ? "" : ": the results are safe"}`,
          "answer",
          along(truth.curve, 4, 4.5, 3.5),
          { isMain: true, sides: ["s"] },
        ),
      ]
    : [];
  if (rival && wrong) {
    const outcome = decoded ? ":\nwrong, and unnoticed" : " too:\na tie";
    labels.push(
      label("rival", score(rival) + outcome, "lie", along(rival.curve, 6, 6.5, 2, 1.5), {
        isMain: true,
        sides: ["n", "s"],
      }),
      ...wrong.labels,
    );
  }
  if (isShort)
    labels.push(
      label("rival", "too few answers: many curves fit", "lie", [[MIDDLE, 5]], { isMain: true }),
    );
  const strokes = [
    ...(isShort ? fits : []).map(({ curve }, i) =>
      stroke(`many ${i}`, curve, "lie", { weight: "thin", dashed: true }),
    ),
    ...(truth ? [stroke("answers", truth.curve, "answer")] : []),
    ...(rival ? [stroke("rival", rival.curve, "lie", { dashed: true })] : []),
  ];
  const marks = [
    ...results(run).map((mark) => ({ ...mark, faint: !truth })),
    ...dots(
      "answer",
      run.answers,
      "answer",
      speaking.filter((server) => server !== MIDDLE),
    ),
    ...(decoded?.isTrue ? dots("answer", run.answers, "answer", handles.silent, "ring") : []),
    ...(wrong?.marks ?? []),
  ];
  const own = <T extends { key: string }>(list: T[]) =>
    list.map((one) => ({ ...one, key: key + one.key }));
  return { run, spent, strokes, marks: own(marks), labels: own(labels) };
}

export function silence(set = handlesOf("silence")): Scene {
  const quiet = voted("quiet ", { ...set, silent: [...set.silent, MIDDLE] });
  const { run, spent, strokes, marks, labels } = voted("", set);
  const sent = sentBy("silence", run, set.lie);
  const post = (server: number): Partial<Post> => {
    if (server === MIDDLE) return sent.lies ? { tone: "lie", look: "byzantine" } : {};
    const isSilent = set.silent.includes(server);
    return {
      label: serverLabel(server, isSilent ? "silent" : "honest"),
      ...(isSilent && { tone: "mask", look: "silent" }),
      press: () => adjust("silence", { silent: toggled(set.silent, server) }),
    };
  };
  const others =
    set.silent.length > 0 ? `${capital(servers([...set.silent].sort()))} silent, and ` : "";
  const title = (conduct: string) => capital(`${others}server ${MIDDLE} ${conduct}`);
  return {
    headline: "Silence costs one answer, but a lie costs two",
    words:
      "A gap is plain to see, so one spare answer covers it. A lie has to be found as well as replaced. Two spares cover two silent servers, but with one silent and one lying, the vote is a tie. Click servers to silence them.",
    meter: { spent, news: `${spent.liars} spare for lying, ${spent.silence} for silence` },
    drawing: {
      ...axisOf(run, "answer", post),
      panels: [
        {
          ...{ range: [0, 24], levels: [0, 20], size: 0.72, title: title("silent") },
          ...{ strokes: quiet.strokes, marks: quiet.marks, labels: quiet.labels },
        },
        {
          ...{ range: [0, 30], levels: [0, 20], title: title(sent.lies ? "lying" : "honest") },
          ...{ strokes, marks: [...marks, sent.mark], labels, handles: [sent.handle] },
        },
      ],
    },
  };
}
