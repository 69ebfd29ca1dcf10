import "./Story.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import { classes } from "../../core/helpers/words.ts";
import { Turn } from "../../kit/controls/Pages.tsx";
import { Curves } from "../../kit/curves/Curves.tsx";
import { reveal } from "../../kit/layout/reveal.ts";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { NAMES, SCENES, type SceneName, storyView } from "./descriptor.ts";
import { Meter } from "./Meter.tsx";
import { openPaperExample, type Scene } from "./scene.ts";
import { budget } from "./scenes/Budget.tsx";
import { Cast } from "./scenes/Cast.tsx";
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
function Frame({ headline, words, controls, meter, drawing, more, isTall }: Scene) {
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

function Contents({ scene }: { scene: SceneName }) {
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    reveal(list.current, "[aria-current]");
    scrollTo(0, 0);
  }, [scene]);
  const place = SCENES.indexOf(scene);
  const isLast = place === SCENES.length - 1;
  return (
    <nav class="rail contents" aria-label="Scenes">
      <Turn by={-1} atEnd={place === 0} label="Previous scene" />
      <div class="steps" ref={list}>
        <div>
          {SCENES.map((name, i) => (
            <button
              key={name}
              type="button"
              class={i < place ? "pill done" : "pill"}
              aria-label={`Scene ${i + 1}: ${NAMES[name]}`}
              aria-current={i === place ? "step" : undefined}
              onClick={() => storyView.change({ scene: name })}
            >
              {NAMES[name]}
            </button>
          ))}
        </div>
      </div>
      <button
        type="button"
        class={classes("control onward", place > 0 && "primary")}
        onClick={isLast ? () => openPaperExample("decode") : () => storyView.turn(1)}
      >
        {isLast ? "See it run" : "Next scene"}
      </button>
    </nav>
  );
}

export function Story() {
  const { scene } = storyView.now();
  return (
    <>
      {scene === "cast" ? <Cast /> : <Frame {...TOLD[scene]()} />}
      <Contents scene={scene} />
    </>
  );
}
