// One number is stored as a line through it, and a share is a point on that line.
import { cell } from "../../../core/helpers/lists.ts";
import { inTheOpen, MIDDLE, runOf, SERVERS, spentOn } from "../clinic.ts";
import { every, slider } from "../handles.ts";
import {
  along,
  axisOf,
  diamond,
  dotOf,
  dots,
  endOf,
  endText,
  LINE_SCALE,
  label,
  spelt,
  stroke,
  textAt,
} from "../parts.ts";
import { scene } from "../scene.ts";

export const line = scene({
  name: "Line",
  handles: { dose: slider(every(0.25, 0, 7), 2), noise: slider(every(0.25, 3, 7), 6) },
  tell(now, { grip }) {
    const run = runOf(inTheOpen(now.dose, now.noise));
    const spent = spentOn(run, { g: 1 });
    const doses = cell(run.storage, 1, 1);
    const [secret, tilt] = [endOf(run, doses, 1), dotOf(doses, MIDDLE)];
    return {
      headline: "The clinic hides a dose in a line with a random tilt",
      words:
        "The line starts at patient 1’s dose, and chance decides its tilt. Each server is given the line’s height above its own spot, and nothing else. That number is its share. (The first screen kept only its remainder.) Drag the dose, or the tilt.",
      meter: { spent, news: `any ${spelt(spent.needed)} shares bring the line back` },
      drawing: {
        ...axisOf(run, "storage"),
        panels: [
          {
            ...LINE_SCALE,
            strokes: [stroke("doses", doses, "storage")],
            arrows: SERVERS.map((server) => ({
              key: `down ${server}`,
              tone: "storage",
              from: dotOf(doses, server),
              to: [server, LINE_SCALE.range[0]],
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
                name: "Dose",
                at: secret,
                tone: "storage",
                ...grip("dose"),
              },
              {
                name: `Tilt: the share of server ${MIDDLE}`,
                at: tilt,
                tone: "mask",
                ...grip("noise"),
              },
            ],
          },
        ],
      },
    };
  },
});
