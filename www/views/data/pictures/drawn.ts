// The built-in pictures. Their flat colours are what shows through a share when X = 0.
const SIZE = 512;

/** A colour, and an SVG path on a square of 100. */
type FilledPath = readonly [string, string];

const disc = (x: number, y: number, r: number) =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

const HARBOUR: FilledPath[] = [
  ["#7cc4f0", "M0 0H100V100H0z"],
  ["#b5def5", "M0 22H100V100H0z"],
  ["#ffe3b3", "M0 42H100V100H0z"],
  ["#ffb020", disc(76, 24, 13)],
  ["#ffffff", `${disc(34, 14, 5)}${disc(42, 11, 7)}${disc(50, 14, 5)}M34 14V19H50V14z`],
  ["#7a6fb0", "M40 64 68 36 100 64z"],
  ["#4a4a8c", "M-8 64 26 28 62 64z"],
  ["#ffffff", "M26 28 35 37 30 36 26 40 22 36 17.5 37z"],
  ["#1479b8", "M0 64H100V100H0z"],
  ["#0d5c94", "M0 86q12-5 25 0t25 0 25 0 25 0V100H0z"],
  ["#fffaf0", "M64 46V76H46zM66 52 79 76H66z"],
  ["#d9432f", "M44 78H82L76 86H51z"],
];

const OWL: FilledPath[] = [
  ["#1b2750", "M0 0H100V100H0z"],
  ["#f6f0cf", disc(86, 13, 9)],
  ["#1b2750", disc(82, 10, 8)],
  [
    "#f6f0cf",
    [disc(9, 12, 1.2), disc(16, 34, 1), disc(8, 62, 1.2), disc(91, 46, 1.2), disc(52, 7, 1)].join(
      "",
    ),
  ],
  ["#2f8f5b", "M0 86 100 82V90L0 95z"],
  ["#c9772e", "M24 14 38 24H62L76 14 78 56Q78 88 50 88T22 56z"],
  ["#8a4a1c", "M23 52Q10 72 30 84 34 66 23 52zM77 52Q90 72 70 84 66 66 77 52z"],
  ["#f3d9a4", disc(50, 70, 14)],
  ["#ffffff", disc(37, 40, 12.5) + disc(63, 40, 12.5)],
  ["#ffc928", disc(38, 40, 8) + disc(62, 40, 8)],
  ["#14161f", disc(38, 40, 4.5) + disc(62, 40, 4.5)],
  ["#e8452c", "M45 49H55L50 60zM38 85H46V91H38zM54 85H62V91H54z"],
];

function drawn(shapes: FilledPath[]): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), { width: SIZE, height: SIZE });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.scale(SIZE / 100, SIZE / 100);
  for (const [colour, path] of shapes) {
    pen.fillStyle = colour;
    pen.fill(new Path2D(path));
  }
  return canvas;
}

export const builtIn = () => [
  { name: "Harbour", canvas: drawn(HARBOUR) },
  { name: "Owl", canvas: drawn(OWL) },
];
