// The body of the Story view: the current scene, and the rail of all scenes.
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { turned } from "../../core/helpers/lists.ts";
import { classes } from "../../core/helpers/words.ts";
import { climbTo } from "../../core/ladder.ts";
import { Turn } from "../../kit/controls/Pages.tsx";
import { reveal } from "../../kit/layout/reveal.ts";
import { storyView } from "./descriptor.ts";
import { Frame } from "./Frame.tsx";
import { firstDrawingOf, type Scene } from "./scene.ts";
import { MAIN_PATH, SCENES, sceneWithId } from "./scenes/index.ts";

/** By this time a scene has glided into place. */
const GLIDE_MS = 600;

const open = (id: string) => storyView.change({ scene: id });

/** So many scenes along the main path. From a deeper scene, one back is the scene that offered it. */
const alongPath = ({ id, deepens }: Scene, by: number): Scene =>
  turned(MAIN_PATH, sceneWithId(deepens ?? id), deepens && by < 0 ? by + 1 : by);

export const turn = (by: number): void =>
  open(alongPath(sceneWithId(storyView.now().scene), by).id);

function Contents({ scene }: { scene: Scene }) {
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    reveal(list.current, "[aria-current]");
    scrollTo(0, 0);
  }, [scene]);
  // A deeper scene takes the place of the one that offered it.
  const path = MAIN_PATH.map((one) => (one.id === scene.deepens ? scene : one));
  const place = path.indexOf(scene);
  const isLast = scene === MAIN_PATH.at(-1);
  return (
    <nav class="rail contents" aria-label="Scenes">
      <Turn by={-1} atEnd={scene === MAIN_PATH[0]} label="Previous scene" />
      <div class="steps" ref={list}>
        <div>
          {path.map(({ id, name }, i) => (
            <button
              key={i}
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
        onClick={isLast ? () => climbTo(1) : () => turn(1)}
      >
        {isLast ? "See it run" : "Next scene"}
      </button>
    </nav>
  );
}

/** The ways from a scene to its deeper scenes, or from one of those back. */
function Detours({ scene }: { scene: Scene }) {
  const ways = scene.deepens
    ? [{ id: scene.deepens, words: `← Back to ${sceneWithId(scene.deepens).name}` }]
    : SCENES.filter(({ deepens }) => deepens === scene.id).map(({ id, name }) => ({
        id,
        words: `Deeper: ${name}`,
      }));
  // Keyed by place, so that the keyboard's focus stays on the button that leads back.
  return (
    <>
      {ways.map(({ id, words }, i) => (
        <button key={i} type="button" class="control detour" onClick={() => open(id)}>
          {words}
        </button>
      ))}
    </>
  );
}

export function Story() {
  const scene = sceneWithId(storyView.now().scene);
  const values = () => storyView.now()[scene.id] as object;
  useEffect(() => {
    // While the reader looks at this scene, the next one's numbers are worked out and remembered.
    const timer = setTimeout(() => firstDrawingOf(alongPath(scene, 1)), GLIDE_MS);
    return () => clearTimeout(timer);
  }, [scene]);
  const told = scene.tell(values(), {
    open,
    set(change, gesture) {
      const moved = typeof change === "function" ? change(values()) : change;
      storyView.edit({ [scene.id]: { ...values(), ...moved } }, gesture);
    },
  });
  return (
    <>
      {"screen" in told ? told.screen : <Frame {...told} detours={<Detours scene={scene} />} />}
      <Contents scene={scene} />
    </>
  );
}
