// One share fits every dose, and two shares fit only one.
import { cell } from "../../../core/helpers/lists.ts";
import { inTheOpen, runOf, spentOn } from "../clinic.ts";
import { every, serverSet, slider } from "../handles.ts";
import { axisOf, choosable, dotOf, LINE_SCALE, label, textAt } from "../parts.ts";
import { pooled, withClicked } from "../pooling.ts";
import { scene } from "../scene.ts";

export const guess = scene({
  name: "Guess",
  formerId: "share",
  handles: {
    guess: slider(every(0.25, 0, 10), 8),
    pinned: serverSet(
      [4],
      [[4], [1], [7], [4, 1], [1, 7], [6, 7]],
      ({ length }) => length === 1 || length === 2,
    ),
  },
  tell({ pinned }, { set, grip }) {
    const run = runOf(inTheOpen());
    const doses = cell(run.storage, 1, 1);
    const isAlone = pinned.length === 1;
    const held = (server: number) =>
      label(
        `held ${server}`,
        isAlone
          ? `all that\nserver ${server} holds: ${textAt(doses, server)}`
          : `server ${server}: ${textAt(doses, server)}`,
        "storage",
        [dotOf(doses, server)],
        { isMain: isAlone, sides: ["n", "s"] },
      );
    return {
      headline: isAlone
        ? "One share fits every dose"
        : "Two shares leave one line, and give the dose away",
      words:
        "A server on its own knows a single dot. Drag its guess: every dose has a line through that dot, so it can rule none out. Now click a second server, to pool their shares. Only one line passes through two dots.",
      meter: { spent: spentOn(run, { g: 1 }), news: "two that pool their shares find the dose" },
      drawing: {
        ...axisOf(run, "storage", (server) =>
          choosable(pinned.includes(server), server, () =>
            set({ pinned: withClicked(pinned, server, 1) }),
          ),
        ),
        panels: [
          {
            ...LINE_SCALE,
            ...pooled({ run, doses, hiding: 1, pinned, guess: grip("guess"), held }),
          },
        ],
      },
    };
  },
});
