// What Guess and Collusion both draw: the doses that fit the shares which some servers have pooled.
import type { Curve, OrdinaryRun } from "../../../pkg/internal.js";
import type { Handle, Label, Mark, Panel, Position } from "../../kit/curves/drawing.ts";
import { curveThrough, exactDots, isSameCurve } from "./clinic.ts";
import { along, diamond, dotOf, dots, endOf, endText, label, stroke } from "./parts.ts";

/** The doses that the fan of faint curves starts from. */
const OTHER_DOSES = [0, 2, 4, 6, 8, 10];

interface Pooling {
  run: OrdinaryRun;
  /** The true curve of shares. */
  doses: Curve;
  /** The number of random values in that curve. So many shares fit every dose. */
  hiding: number;
  /** The servers that pool their shares. There may be one more than `hiding`. */
  pinned: number[];
  guess: Pick<Handle, "stops" | "value" | "set">;
  /** The label of a pinned server's share. */
  held(server: number): Label;
}

/** A click takes a server out of the pool, or adds it in place of the last if the pool is full. */
export function withClicked(pinned: number[], server: number, hiding: number): number[] {
  if (!pinned.includes(server)) return [...pinned.slice(0, hiding), server];
  return pinned.length > hiding ? pinned.filter((other) => other !== server) : pinned;
}

export function pooled(
  pooling: Pooling,
): Required<Omit<Panel, "range" | "levels" | "size" | "title">> {
  const { run, doses, hiding, pinned, guess, held } = pooling;
  const extra = pinned[hiding];
  const curveFrom = (dose: number) =>
    curveThrough(run, [[0, dose], ...exactDots(doses, pinned.slice(0, hiding))]);
  const tried = curveFrom(guess.value);
  const fits = !extra || isSameCurve(tried, doses);
  const [guessed, dose] = [endOf(run, tried, 1), endText(tried, 1)];
  const tone = fits ? "storage" : "lie";
  const marks: Mark[] = [diamond("dose", guessed, tone), ...dots("dose", doses, "storage", pinned)];
  const labels: Label[] = [
    label(
      "dose",
      `dose ${dose} ${fits ? "fits" : "cannot be"}`,
      tone,
      along(tried, 0.5, 0.9, 1.3),
      {
        isMain: true,
        sides: ["ne", "se"],
      },
    ),
    ...pinned.map(held),
  ];
  const missed: Position | undefined = extra && !fits ? dotOf(tried, extra) : undefined;
  if (missed) {
    const secret = endOf(run, doses, 1);
    const only = `only dose ${endText(doses, 1)} fits ${hiding > 1 ? "them all" : "both"}`;
    marks.push(diamond("secret", secret, "storage"), {
      key: "miss",
      at: missed,
      shape: "ring",
      tone,
    });
    labels.push(
      label("secret", only, "storage", [secret], { isMain: true, sides: ["se", "ne"] }),
      label("miss", "misses", "lie", [missed]),
    );
  }
  const fan = extra ? [] : OTHER_DOSES.filter((other) => other !== guess.value).map(curveFrom);
  for (const curve of fan) {
    const [at, key] = [endOf(run, curve, 1), `other ${endText(curve, 1)}`];
    marks.push({ key, at, shape: "outline", tone: "mask" });
    labels.push(
      label(key, `or ${endText(curve, 1)}`, "mask", [at], { sides: ["w", "e", "n", "s"] }),
    );
  }
  return {
    strokes: [
      ...fan.map((curve) =>
        stroke(`other ${endText(curve, 1)}`, curve, "mask", { weight: "faint" }),
      ),
      stroke("doses", tried, tone, { dashed: !fits }),
      ...(missed ? [stroke("true doses", doses, "storage")] : []),
    ],
    arrows: missed && extra ? [{ key: "miss", from: missed, to: dotOf(doses, extra), tone }] : [],
    marks,
    labels,
    handles: [
      {
        name: "Guessed dose",
        at: guessed,
        tone,
        ...guess,
        text: `${dose}, which ${fits ? "fits" : "misses"}`,
      },
    ],
  };
}
