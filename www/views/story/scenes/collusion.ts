// With two random values the shares lie on a parabola, and two servers together still learn nothing.
import { nth } from "../../../core/helpers/lists.ts";
import type { Handle } from "../../../kit/curves/drawing.ts";
import { curveThrough, inTheOpen, RECORDS, runOf, spentOn } from "../clinic.ts";
import { every, serverSet, slider } from "../handles.ts";
import { axisOf, choosable, dotOf, LINE_SCALE, label, spelt, textAt } from "../parts.ts";
import { pooled, withClicked } from "../pooling.ts";
import { scene } from "../scene.ts";

/** The two servers that collude. The random values are set at their points, so they are their shares. */
const PAIR = [3, 6];

export const collusion = scene({
  name: "Collusion",
  deepens: "guess",
  handles: {
    guess: slider(every(0.5, 0, 10), 4),
    first: slider(every(0.5, 3, 9), 8),
    second: slider(every(0.5, 3, 9), 5),
    third: serverSet(
      [],
      [[], [1], [7]],
      (third) => third.length < 2 && !third.some((one) => PAIR.includes(one)),
    ),
  },
  tell(now, { set, grip }) {
    const run = runOf(inTheOpen());
    const doses = curveThrough(run, [
      [0, RECORDS.first.dose],
      [nth(PAIR, 1), now.first],
      [nth(PAIR, 2), now.second],
    ]);
    const [hiding, pinned] = [PAIR.length, [...PAIR, ...now.third]];
    const held = (server: number) =>
      label(
        `held ${server}`,
        PAIR.includes(server) ? `random share: ${textAt(doses, server)}` : "a third share",
        "storage",
        [dotOf(doses, server)],
        { sides: ["n", "s"] },
      );
    const panel = pooled({ run, doses, hiding, pinned, guess: grip("guess"), held });
    const randoms = (["first", "second"] as const).map((key, i): Handle => {
      const server = nth(PAIR, i + 1);
      return {
        name: `Random share of server ${server}`,
        at: dotOf(doses, server),
        tone: "mask",
        ...grip(key),
      };
    });
    const spent = spentOn(run, { g: 1, x: hiding });
    return {
      headline: now.third.length
        ? "A third share leaves one parabola, and gives the dose away"
        : "On a parabola, even two shares fit every dose",
      words:
        "To hide from two servers that collude, the clinic picks two random values, which bend the line into a parabola. Drag them: every dose still fits both shares. Each further colluder costs one more degree. Now click a third server.",
      meter: { spent, news: `${spelt(hiding)} random values, so degree ${spent.coding}` },
      drawing: {
        ...axisOf(run, "storage", (server) =>
          PAIR.includes(server)
            ? { look: "lit" }
            : choosable(pinned.includes(server), server, () =>
                set({ third: withClicked(pinned, server, hiding).slice(hiding) }),
              ),
        ),
        panels: [{ ...LINE_SCALE, ...panel, handles: [...panel.handles, ...randoms] }],
      },
    };
  },
});
