// The body of the Story view: the current scene, and the rail of all scenes.
import { useLayoutEffect, useRef } from "preact/hooks";
import { classes } from "../../core/helpers/words.ts";
import { Turn } from "../../kit/controls/Pages.tsx";
import { reveal } from "../../kit/layout/reveal.ts";
import { storyView } from "./descriptor.ts";
import { Frame } from "./Frame.tsx";
import { openPaperExample } from "./paperExample.ts";
import type { Scene } from "./scene.ts";
import { SCENES, sceneWithId } from "./scenes/index.ts";

const open = (id: string) => storyView.change({ scene: id });

function Contents({ scene }: { scene: Scene }) {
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
          {SCENES.map(({ id, name }, i) => (
            <button
              key={id}
              type="button"
              class={i < place ? "pill done" : "pill"}
              aria-label={`Scene ${i + 1}: ${name}`}
              aria-current={i === place ? "step" : undefined}
              onClick={() => open(id)}
            >
              {name}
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
  const scene = sceneWithId(storyView.now().scene);
  const values = () => storyView.now()[scene.id] as object;
  const told = scene.tell(values(), {
    open,
    set(change, gesture) {
      const moved = typeof change === "function" ? change(values()) : change;
      storyView.edit({ [scene.id]: { ...values(), ...moved } }, gesture);
    },
  });
  return (
    <>
      {"screen" in told ? told.screen : <Frame {...told} />}
      <Contents scene={scene} />
    </>
  );
}
