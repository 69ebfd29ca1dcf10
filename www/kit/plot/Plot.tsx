import type { ComponentChildren, ComponentType } from "preact";
import { useRef } from "preact/hooks";
import { classes } from "../../core/helpers/words.ts";
import { useSize } from "../layout/useSize.ts";
import type { Scene } from "../scene/scene.ts";
import { Rich } from "../typesetting/Rich.tsx";
import { Canvas, type PlotProps, yScale } from "./Canvas.tsx";
import type { Drawing } from "./drawing/marks.ts";
import { Legend } from "./Legend.tsx";
import { layoutOf } from "./layout.ts";
import { Lens, Servers, type Tiles } from "./Servers.tsx";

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

interface Props {
  scene: Scene;
  drawing: Drawing;
  tiles: Tiles;
  Overlay?: ComponentType<PlotProps>;
  /** On a phone, leaves room for an overlay of text. */
  tall?: boolean;
  /** The controls beside the legend. */
  children: ComponentChildren;
}

/** The one picture that carries the whole protocol. */
export function Plot({ scene, drawing, tiles, Overlay, tall, children }: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const size = useSize(frame);
  const props = size && { scene, drawing, layout: layoutOf(scene, size) };
  return (
    <>
      <div class={classes("plot", tall && "tall")} ref={frame}>
        {props && (
          <>
            {props.layout.mode === "strip" && scene.at.phase !== "files" && <Lens {...props} />}
            <Canvas {...props} />
            <Labels {...props} />
            {Overlay && <Overlay {...props} />}
          </>
        )}
      </div>
      {props ? <Servers {...props} {...tiles} /> : <div class="servers" />}
      <Legend drawing={drawing}>{children}</Legend>
    </>
  );
}
