// Servers that lie, and servers that say nothing.
import type { Fit, OrdinaryRun } from "../../../../pkg/internal.js";
import { nth } from "../../../core/helpers/lists.ts";
import { capital, serverLabel } from "../../../core/helpers/words.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import type { Handle, Label, Mark, Place, Post } from "../../../kit/curves/drawing.ts";
import { SERVERS, STOPS, storyView } from "../descriptor.ts";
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
  MIDDLE,
  resultLabels,
  results,
  spelt,
  stroke,
  toggled,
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
      label(key, `${text}?`, "lie", [at], { sides: i ? ["e", "w"] : ["w", "e"] }),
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

export function silence(set = handlesOf("silence")): Scene {
  const { run, fits, decoded, spent } = numbersOf("silence", set);
  const speaking = SERVERS.filter((server) => !set.silent.includes(server));
  const sent = sentBy("silence", run, set.lie);
  const speaks = speaking.includes(MIDDLE);
  const isShort = speaking.length < spent.needed - spent.liars - spent.silence;
  const [truth, rival] = isShort ? [] : [fits.find(({ isTrue }) => isTrue), tamest(run, fits)];
  const wrong = rival && misreadings(run, rival);
  const score = ({ agreeing }: Fit) => `fits ${agreeing.length} of ${speaking.length}`;
  const post = (server: number): Partial<Post> => ({
    label: serverLabel(server, "honest"),
    ...(server === MIDDLE && sent.lies && { ...sent.post, look: "byzantine" }),
    ...(!speaking.includes(server) && {
      label: serverLabel(server, "silent"),
      kind: "silent",
      tone: "mask",
      look: "silent",
    }),
    press: () => adjust("silence", { silent: toggled(set.silent, server) }),
  });
  const labels: Label[] = [
    ...(truth ? resultLabels(run) : []),
    ...(speaks ? [sent.words] : []),
    ...(truth
      ? [
          label(
            "answers",
            `${score(truth)}${rival ? "" : ": the results are safe"}`,
            "answer",
            along(truth.curve, 4, 4.5, 3.5, 1.5),
            { isMain: true, sides: ["s", "n"] },
          ),
        ]
      : []),
    ...(rival && wrong
      ? [
          label(
            "rival",
            `${score(rival)}${decoded ? ": wrong, and nothing shows it" : " too: a tie"}`,
            "lie",
            along(rival.curve, 5.7, 2.5, 6.5, 1.5),
            { isMain: true, sides: ["n", "s"] },
          ),
          ...wrong.labels,
        ]
      : []),
    ...(isShort
      ? [label("rival", "too few answers: many curves fit", "lie", [[MIDDLE, 5]], { isMain: true })]
      : []),
  ];
  return {
    headline: "Silence costs one answer, but a lie costs two",
    words: `A gap is easy to see, so one spare answer covers it. A lie must be found as well as replaced. With a liar and a silent server, ${spelt(spent.n)} servers are too few, and the vote is a tie. Click servers to silence them.`,
    controls: (
      <Choices
        label={`Server ${MIDDLE}`}
        names={{ lies: `Server ${MIDDLE} lies`, honest: "It is honest" }}
        chosen={sent.lies ? "lies" : "honest"}
        choose={(conduct) =>
          adjust("silence", {
            lie: conduct === "lies" ? storyView.start.silence.lie : dotOf(run.answers, MIDDLE)[1],
          })
        }
      />
    ),
    meter: { spent, news: `${spent.liars} for lying, ${spent.silence} for silence` },
    drawing: {
      ...axisOf(run, "answer", post),
      panels: [
        {
          ...MASKED,
          strokes: [
            ...(isShort
              ? fits.map(({ curve }, i) =>
                  stroke(`many ${i}`, curve, "lie", { weight: "thin", dashed: true }),
                )
              : []),
            ...(truth ? [stroke("answers", truth.curve, "answer")] : []),
            ...(rival ? [stroke("rival", rival.curve, "lie", { dashed: true })] : []),
          ],
          marks: [
            ...results(run).map((mark) => ({ ...mark, faint: !truth })),
            ...dots(
              "answer",
              run.answers,
              "answer",
              speaking.filter((server) => server !== MIDDLE),
            ),
            ...(decoded?.isTrue ? dots("answer", run.answers, "answer", set.silent, "ring") : []),
            ...(speaks ? [sent.mark] : []),
            ...(wrong?.marks ?? []),
          ],
          labels,
          handles: speaks ? [sent.handle] : [],
        },
      ],
    },
  };
}
