// Some browsers change what is read from a canvas, so that sites cannot tell computers apart by it.
// None says so, and the reader can allow true reads at any time, so each read is checked afresh.

const SIDE = 16;
/** Noise moves a value by a shade or a few. Stripes and blanks move most values far more. */
export const MOST_NOISE = 16;

export type Readback = "exact" | "noisy" | "scrambled";

export const SCRAMBLED =
  "This browser scrambles the pictures that a page reads, to resist fingerprinting.";
export const ALLOW_READS =
  "Allow canvas data for this page (in Firefox and Tor Browser, by the picture icon in the address bar)";

/** Each test pixel has a colour of its own, since a browser may add no noise to a flat area. */
const colourOf = (pixel: number) => [pixel, (37 * pixel) % 256, (101 * pixel + 7) % 256, 255];

/** Draws known colours, and compares what comes back. */
export function readback(): Readback {
  const canvas = Object.assign(document.createElement("canvas"), { width: SIDE, height: SIDE });
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  if (!pen) return "scrambled";
  const drawn: number[] = [];
  for (let pixel = 0; pixel < SIDE * SIDE; pixel++) {
    const colour = colourOf(pixel);
    drawn.push(...colour);
    pen.fillStyle = `rgb(${colour.slice(0, 3)})`;
    // Paths, since noise may spare pixels that were only copied in.
    pen.fill(new Path2D(`M${pixel % SIDE} ${Math.floor(pixel / SIDE)}h1v1h-1z`));
  }
  const { data } = pen.getImageData(0, 0, SIDE, SIDE);
  const worst = Math.max(...drawn.map((value, i) => Math.abs(value - (data[i] ?? 0))));
  return worst === 0 ? "exact" : worst <= MOST_NOISE ? "noisy" : "scrambled";
}
