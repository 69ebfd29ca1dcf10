// A silent server costs one spare answer, and a liar costs two.
import { _vote, type Curve, type OrdinaryRun } from "../../../../pkg/internal.js";
import { toggled } from "../../../core/helpers/lists.ts";
import { memoized } from "../../../core/helpers/memoized.ts";
import { capital, serverLabel, servers } from "../../../core/helpers/words.ts";
import type { Label, Post } from "../../../kit/curves/drawing.ts";
import { curveThrough, isSameCurve, MIDDLE, maskedRun, SERVERS, spentOn } from "../clinic.ts";
import { serverSet, slider } from "../handles.ts";
import { arrivedDots, arriving, LIES, misreadings, sentBy, votesFor } from "../lying.ts";
import { along, axisOf, dots, endOf, label, resultLabels, results, stroke } from "../parts.ts";
import { scene } from "../scene.ts";

/** A vote tries every five answers, and a drag of the lie leaves the upper panel's as it was. */
const vote = memoized(_vote);

/** Of the false curves, the one that stays nearest the true results, and so in the picture. */
function tamest(run: OrdinaryRun, curves: Curve[]): Curve | undefined {
  const gap = (curve: Curve) =>
    Math.max(
      ...[1, 2].map((i) => Math.abs(endOf(run, curve, i)[1] - endOf(run, run.answers, i)[1])),
    );
  return curves
    .filter((curve) => !isSameCurve(curve, run.answers))
    .sort((a, b) => gap(a) - gap(b))[0];
}

/** What the researcher makes of the answers, with these servers silent. */
function voted(key: string, lie: number, silent: number[]) {
  const run = maskedRun();
  const answers = arriving(run, lie, silent);
  const { winners, isDecided } = vote(run.axis, answers, run.dimension);
  const speaking = SERVERS.filter((server) => !silent.includes(server));
  const isShort = speaking.length < run.dimension;
  // Too few answers fit a curve from any result at all.
  const many = (isShort ? [0, 6, 12, 18, 24] : []).map((result) =>
    curveThrough(run, [[0, result], ...arrivedDots(answers, SERVERS)]),
  );
  const truth = winners.find((curve) => isSameCurve(curve, run.answers));
  const rival = tamest(run, winners);
  const wrong = rival && misreadings(run, rival);
  const score = (curve: Curve) => `fits ${votesFor(curve, answers)} of ${speaking.length}`;
  const labels: Label[] = truth
    ? [
        ...resultLabels(run),
        label(
          "answers",
          `${score(truth)}${rival ? "" : ": the results are safe"}`,
          "answer",
          along(truth, 4, 4.5, 3.5),
          { isMain: true, sides: ["s"] },
        ),
      ]
    : [];
  if (rival && wrong) {
    const outcome = isDecided ? ":\nwrong, and unnoticed" : " too:\na tie";
    labels.push(
      label("rival", score(rival) + outcome, "lie", along(rival, 6, 6.5, 2, 1.5), {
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
    ...many.map((curve, i) => stroke(`many ${i}`, curve, "lie", { weight: "thin", dashed: true })),
    ...(truth ? [stroke("answers", truth, "answer")] : []),
    ...(rival ? [stroke("rival", rival, "lie", { dashed: true })] : []),
  ];
  const marks = [
    ...results(run).map((mark) => ({ ...mark, faint: !truth })),
    ...dots(
      "answer",
      run.answers,
      "answer",
      speaking.filter((server) => server !== MIDDLE),
    ),
    ...(isDecided && truth ? dots("answer", run.answers, "answer", silent, "ring") : []),
    ...(wrong?.marks ?? []),
  ];
  const own = <T extends { key: string }>(list: T[]) =>
    list.map((one) => ({ ...one, key: key + one.key }));
  return { run, strokes, marks: own(marks), labels: own(labels) };
}

export const silence = scene({
  name: "Silence",
  handles: {
    lie: slider(LIES, 21),
    silent: serverSet(
      [3],
      [[], [3], [1, 7], [1, 2, 3, 5, 7]],
      (silent) => !silent.includes(MIDDLE),
    ),
  },
  tell(now, { set, grip }) {
    const quiet = voted("quiet ", now.lie, [...now.silent, MIDDLE]);
    const { run, strokes, marks, labels } = voted("", now.lie, now.silent);
    const sent = sentBy(run, grip("lie"));
    const spent = spentOn(run, { b: Number(sent.lies), u: now.silent.length });
    const post = (server: number): Partial<Post> => {
      if (server === MIDDLE) return sent.lies ? { tone: "lie", look: "byzantine" } : {};
      const isSilent = now.silent.includes(server);
      return {
        label: serverLabel(server, isSilent ? "silent" : "honest"),
        ...(isSilent && { tone: "mask", look: "silent" }),
        press: () => set({ silent: toggled(now.silent, server) }),
      };
    };
    const others =
      now.silent.length > 0 ? `${capital(servers([...now.silent].sort()))} silent, and ` : "";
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
            range: [0, 24],
            levels: [0, 20],
            size: 0.72,
            title: title("silent"),
            strokes: quiet.strokes,
            marks: quiet.marks,
            labels: quiet.labels,
          },
          {
            range: [0, 30],
            levels: [0, 20],
            title: title(sent.lies ? "lying" : "honest"),
            strokes,
            marks: [...marks, sent.mark],
            labels,
            handles: [sent.handle],
          },
        ],
      },
    };
  },
});
