// The layout that every scene after the first shares. It outlives a scene, so that marks can glide.
import type { ComponentChildren } from "preact";
import { classes } from "../../core/helpers/words.ts";
import { Curves } from "../../kit/curves/Curves.tsx";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { Meter } from "./Meter.tsx";
import type { Telling } from "./scene.ts";

type Props = Telling & { detours: ComponentChildren };

export function Frame({ headline, words, controls, meter, drawing, more, isTall, detours }: Props) {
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
          {detours}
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
