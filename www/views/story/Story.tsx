import "./Story.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import { classes } from "../../core/helpers/words.ts";
import { Turn } from "../../kit/controls/Pages.tsx";
import { reveal } from "../../kit/layout/reveal.ts";
import { NAMES, SCENES, type SceneName, storyView } from "./descriptor.ts";
import { Frame } from "./Frame.tsx";
import { openPaperExample } from "./scene.ts";
import { Cast } from "./scenes/Cast.tsx";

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
      {scene === "cast" ? <Cast /> : <Frame scene={scene} />}
      <Contents scene={scene} />
    </>
  );
}
