// Downloaded symbols as tiles, each in the colour and with the sign of what it paid for.

const diamond = (r: number) => `m0 ${-r}l${r} ${r} ${-r} ${r} ${-r} ${-r}z`;

const SIGNS = {
  result: diamond,
  wrong: (r: number) => `m${-r} ${-r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`,
  lost: (r: number) => `m${-r} 0h${2 * r}`,
  unwanted: (r: number) => `m${-r} ${r}l${2 * r} ${-2 * r}`,
  noise: (r: number) => `m${-r} 0q${r / 2} ${-r} ${r} 0t${r} 0`,
  protection: (r: number) => `m${-r} 0h${2 * r}m${-r} ${-r}v${2 * r}`,
  unread: () => "",
  /** Only in a sketch: two results in one place. */
  mixed: (r: number) => `m${-r / 2} 0${diamond(r)}m${r} ${r}${diamond(r)}`,
};
export type TileKind = keyof typeof SIGNS;
export const KINDS = Object.keys(SIGNS) as TileKind[];

export interface SymbolTile {
  kind: TileKind;
  /** The value that the user made of it. */
  value?: number;
}

/** A hole leaves its place empty. */
export type TileLine = (SymbolTile | undefined)[];

export const tiles = (kind: TileKind, count: number): SymbolTile[] => Array(count).fill({ kind });

/** In pixels. Below the first, tiles run together, and below the second they have no sign. */
const [LEAST_APART, LEAST_SIGNED] = [3.5, 10];

interface Props {
  line: TileLine;
  x: number;
  y: number;
  /** The distance from one tile to the next. */
  size: number;
  /** The most that any value has, so that all are written or none. */
  digits?: number;
}

/** One line of tiles, with a path for each kind. */
export function Tiles({ line, x, y, size, digits = 0 }: Props) {
  const side = size < LEAST_APART ? size : 0.88 * size - 1;
  const isWritten = size >= 14 && size >= 6.5 * digits;
  const round = (value: number) => +value.toFixed(2);
  const middle = (i: number) => [round(x + (i + 0.5) * size), round(y + size / 2)] as const;
  const paths = new Map<TileKind, { boxes: string; signs: string }>();
  const values = line.flatMap((tile, i) => {
    if (!tile) return [];
    const [path, [cx, cy]] = [paths.get(tile.kind) ?? { boxes: "", signs: "" }, middle(i)];
    const edge = round(side);
    paths.set(tile.kind, path);
    path.boxes += `M${round(cx - side / 2)} ${round(cy - side / 2)}h${edge}v${edge}h${-edge}z`;
    if (isWritten && tile.value !== undefined) return [{ ...tile, cx, cy }];
    if (size >= LEAST_SIGNED) path.signs += `M${cx} ${cy}${SIGNS[tile.kind](round(size / 5))}`;
    return [];
  });
  return (
    <>
      {[...paths].map(([kind, { boxes, signs }]) => (
        <g key={kind} class={`paid ${kind}`}>
          <path class="boxes" d={boxes} stroke-width={size < LEAST_APART ? 0 : 1} />
          {signs && <path class="signs" d={signs} />}
        </g>
      ))}
      {values.map(({ kind, value, cx, cy }) => (
        <text
          key={cx}
          class={`paid-value ${kind}`}
          x={cx}
          y={cy}
          dy="0.35em"
          font-size={round(Math.min(0.58, 1.4 / digits) * size)}
        >
          {value}
        </text>
      ))}
    </>
  );
}

export const TileSwatch = ({ kind }: { kind: TileKind }) => (
  <svg class="paid-swatch" viewBox="0 0 16 16" aria-hidden="true">
    <Tiles line={[{ kind }]} x={0} y={0} size={16} />
  </svg>
);
