import { useMemo, useRef } from "preact/hooks";
import { Rich } from "../../common/Rich.tsx";
import { useSize } from "../../common/useSize.ts";
import type { Scene } from "../scene.ts";
import { Canvas, type PlotProps, yScale } from "./Canvas.tsx";
import { drawingOf } from "./drawing/index.ts";
import { Handles } from "./Handles.tsx";
import { Legend } from "./Legend.tsx";
import { layoutOf } from "./layout.ts";
import { Promises } from "./Promises.tsx";
import { Lens, Servers } from "./Servers.tsx";
import { Traffic } from "./Traffic.tsx";

function Labels(props: PlotProps) {
  const { drawing, layout } = props;
  const y = yScale(props);
  const tones = [drawing.spoilt ? "lie" : "result", drawing.tone];
  return (
    <>
      {[layout.beta, layout.alpha].map(({ left, width }, i) => (
        <p
          key={i}
          class={`zone-title tone-${tones[i]}`}
          style={{ left: `${left}px`, width: `${width}px` }}
        >
          <Rich text={drawing.titles[i] ?? ""} />
        </p>
      ))}
      {drawing.lanes?.map((name, i) => (
        <p key={name} class="lane" style={{ top: `${y(i)}px` }}>
          <Rich text={name} />
        </p>
      ))}
    </>
  );
}

/** The one picture that carries the whole protocol. */
export function Plot({ scene }: { scene: Scene }) {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const drawing = drawingOf(scene);
  const props = size && { scene, drawing, layout: layoutOf(scene, size) };
  // Messages travel as a step opens, and not again when a server is flipped.
  const traffic = useMemo(
    () => props && <Traffic {...props} />,
    [size, scene.at.phase, scene.at.round, scene.points],
  );
  return (
    <>
      <div class="plot" ref={frame}>
        {props && (
          <>
            {props.layout.mode === "strip" && scene.at.phase !== "files" && <Lens {...props} />}
            <Canvas {...props} />
            <Labels {...props} />
            {scene.at.phase === "files" && (
              <Promises scene={scene} left={props.layout.alpha.left} />
            )}
            {traffic}
            <Handles {...props} />
          </>
        )}
      </div>
      {props ? <Servers {...props} /> : <div class="servers" />}
      <Legend scene={scene} drawing={drawing} />
    </>
  );
}
