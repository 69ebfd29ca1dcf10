// Every scene after the first.
import { classes } from "../../core/helpers/words.ts";
import { Curves } from "../../kit/curves/Curves.tsx";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import type { SceneName } from "./descriptor.ts";
import { Meter } from "./Meter.tsx";
import type { Scene } from "./scene.ts";
import { budget } from "./scenes/Budget.tsx";
import { chance, clock } from "./scenes/clock.tsx";
import { blind, computing, question } from "./scenes/computing.tsx";
import { liar, silence } from "./scenes/faults.tsx";
import { leak, mask } from "./scenes/masking.tsx";
import { pack, rounds } from "./scenes/packing.tsx";
import { paper } from "./scenes/paper.tsx";
import { line, share } from "./scenes/sharing.ts";
import { two } from "./scenes/two.tsx";

const TOLD: Record<Exclude<SceneName, "cast">, () => Scene> = {
  ...{ line, share, computing, question, blind, two, leak, mask },
  ...{ liar, silence, pack, budget, rounds, clock, chance, paper },
};

/** One frame for every scene, so that the plot lives on and its things can glide. */
export function Frame({ scene }: { scene: keyof typeof TOLD }) {
  const { headline, words, controls, meter, drawing, more, isTall } = TOLD[scene]();
  return (
    <div class="scene">
      <h2 id="headline" aria-live="polite">
        {headline}
      </h2>
      <p>
        <Rich text={words} />
      </p>
      <figure class={classes("card", isTall && "tall")} aria-labelledby="headline">
        <div class="tools">
          {controls}
          {meter && <Meter {...meter} />}
        </div>
        <div class="pictures">
          {drawing && <Curves drawing={drawing} />}
          {more}
        </div>
      </figure>
    </div>
  );
}
