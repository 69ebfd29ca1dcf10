// Shows one picture.
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** The pixels that the magnifier shows, around the middle. */
const MAGNIFIED = [40, 12] as const;

interface CanvasProps {
  pixels: ImageData;
  label: string;
  magnified?: boolean;
}

function Canvas({ pixels, label, magnified }: CanvasProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [width, height] = magnified ? MAGNIFIED : [pixels.width, pixels.height];
  useLayoutEffect(() => {
    const [left, top] = [(width - pixels.width) >> 1, (height - pixels.height) >> 1];
    canvas.current?.getContext("2d")?.putImageData(pixels, left, top);
  }, [pixels]);
  return (
    <canvas
      ref={canvas}
      class={magnified ? "magnifier" : undefined}
      role="img"
      aria-label={label}
      width={width}
      height={height}
    />
  );
}

interface Props extends Partial<CanvasProps> {
  label: string;
  /** Width over height. */
  shape: number;
  /** Written over the picture. */
  children?: ComponentChildren;
}

/** A picture as large as its room allows. A pixel with no value shows the hatching behind it. */
export function Frame({ pixels, label, magnified, shape, children }: Props) {
  return (
    <div class="frame-area" style={{ "--shape": shape }}>
      <div class={pixels ? "frame hatched" : "frame"}>
        {pixels && <Canvas pixels={pixels} label={label} />}
        {pixels && magnified && (
          <>
            <i class="ring" />
            <Canvas pixels={pixels} label="The corrupted chunk, magnified" magnified />
          </>
        )}
        {children && <p>{children}</p>}
      </div>
    </div>
  );
}
