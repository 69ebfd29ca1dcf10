// How one number is stored.
import { cell, nth } from "../../../core/helpers/lists.ts";
import type { Label, Mark, Place } from "../../../kit/curves/drawing.ts";
import { MIDDLE, SERVERS, STOPS } from "../descriptor.ts";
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
  spelt,
  stroke,
  textAt,
} from "../parts.ts";
import { adjust, handlesOf, numbersOf, type Scene } from "../scene.ts";

const SCALE = { range: [-1, 13], levels: [0, 4, 8, 12] } as const;

export function line(set = handlesOf("line")): Scene {
  const { run, spent } = numbersOf("line", set);
  const doses = cell(run.storage, 1, 1);
  const [secret, tilt] = [endOf(run, doses, 1), dotOf(doses, MIDDLE)];
  return {
    headline: "The clinic hides a dose in a line with a random tilt",
    words:
      "The line starts at patient 1’s dose, and chance decides its tilt. Each server is given the line’s height above its own spot, and nothing else. That number is its share. Drag the dose, or the tilt.",
    meter: { spent, news: `any ${spelt(spent.needed)} shares bring the line back` },
    drawing: {
      ...axisOf(run, "storage"),
      panels: [
        {
          ...SCALE,
          strokes: [stroke("doses", doses, "storage")],
          arrows: SERVERS.map((server) => ({
            ...{ key: `down ${server}`, tone: "storage" },
            ...{ from: dotOf(doses, server), to: [server, SCALE.range[0]] },
          })),
          marks: [diamond("dose", secret, "storage"), ...dots("dose", doses, "storage")],
          labels: [
            ...SERVERS.map((server) =>
              label(`share ${server}`, textAt(doses, server), "storage", [dotOf(doses, server)], {
                sides: ["n", "se"],
              }),
            ),
            label("dose", `the secret:\ndose ${endText(doses, 1)}`, "storage", [secret], {
              isMain: true,
              sides: ["n", "s"],
            }),
            label("tilt", "random tilt", "mask", [tilt], { sides: ["nw", "n"] }),
            label("shares", "one share\nfor each server", "storage", along(doses, 7.7, 7.5), {
              sides: ["s", "n"],
            }),
          ],
          handles: [
            {
              ...{ name: "Dose", at: secret, tone: "storage", stops: STOPS.dose, value: set.dose },
              set: (dose, gesture) => adjust("line", { dose }, gesture),
            },
            {
              ...{ name: `Tilt: the share of server ${MIDDLE}`, at: tilt, tone: "mask" },
              ...{ stops: STOPS.noise, value: set.noise },
              set: (noise, gesture) => adjust("line", { noise }, gesture),
            },
          ],
        },
      ],
    },
  };
}

export function share(set = handlesOf("share")): Scene {
  const { run, guess, others, spent } = numbersOf("share", set);
  const doses = cell(run.storage, 1, 1);
  const [first, second] = [nth(set.pinned, 1), set.pinned[1]];
  const fits = guess.agreeing.length === set.pinned.length;
  const [guessed, dose] = [endOf(run, guess.curve, 1), endText(guess.curve, 1)];
  const tone = fits ? "storage" : "lie";
  const pin = (server: number) => {
    const rest = set.pinned.filter((other) => other !== server);
    const pinned = set.pinned.includes(server) ? rest : [first, server];
    if (pinned.length > 0) adjust("share", { pinned });
  };
  const held = (server: number) =>
    label(
      `held ${server}`,
      second
        ? `server ${server}: ${textAt(doses, server)}`
        : `all that\nserver ${server} holds: ${textAt(doses, server)}`,
      "storage",
      [dotOf(doses, server)],
      { isMain: !second, sides: ["n", "s"] },
    );
  const marks: Mark[] = [
    diamond("dose", guessed, tone),
    ...dots("dose", doses, "storage", set.pinned),
  ];
  const labels: Label[] = [
    label(
      "dose",
      fits ? `dose ${dose} fits` : `dose ${dose} cannot be`,
      tone,
      along(guess.curve, 0.5, 0.9, 1.3),
      { isMain: true, sides: ["ne", "se"] },
    ),
    ...set.pinned.map(held),
  ];
  const missed: Place | undefined = second && !fits ? dotOf(guess.curve, second) : undefined;
  if (missed) {
    const secret = endOf(run, doses, 1);
    marks.push(diamond("secret", secret, "storage"), {
      key: "miss",
      at: missed,
      shape: "ring",
      tone,
    });
    labels.push(
      label("secret", `only dose ${endText(doses, 1)} fits both`, "storage", [secret], {
        isMain: true,
        sides: ["se", "ne"],
      }),
      label("miss", "misses", "lie", [missed]),
    );
  }
  const fan = second ? [] : others.filter(({ curve }) => endText(curve, 1) !== dose);
  for (const { curve } of fan) {
    const [at, key] = [endOf(run, curve, 1), `other ${endText(curve, 1)}`];
    marks.push({ key, at, shape: "outline", tone: "mask" });
    labels.push(
      label(key, `or ${endText(curve, 1)}`, "mask", [at], { sides: ["w", "e", "n", "s"] }),
    );
  }
  return {
    headline: second
      ? "Two shares leave one line, and give the dose away"
      : "One share fits every dose",
    words:
      "A server on its own knows a single dot. Drag its guess: every dose has a line through that dot, so the server has learnt nothing. Now click a second server, to pool their shares. Only one line passes through two dots.",
    meter: { spent, news: "two that pool their shares find the dose" },
    drawing: {
      ...axisOf(run, "storage", (server) =>
        choosable(set.pinned.includes(server), server, () => pin(server)),
      ),
      panels: [
        {
          ...SCALE,
          strokes: [
            ...fan.map(({ curve }) =>
              stroke(`other ${endText(curve, 1)}`, curve, "mask", { weight: "faint" }),
            ),
            stroke("doses", guess.curve, tone, { dashed: !fits }),
            ...(missed ? [stroke("true doses", doses, "storage")] : []),
          ],
          arrows:
            missed && second ? [{ key: "miss", from: missed, to: dotOf(doses, second), tone }] : [],
          marks,
          labels,
          handles: [
            {
              ...{ name: "Guessed dose", at: guessed, tone, stops: STOPS.guess, value: set.guess },
              text: `${dose}, which ${fits ? "fits" : "misses"}`,
              set: (guess, gesture) => adjust("share", { guess }, gesture),
            },
          ],
        },
      ],
    },
  };
}
