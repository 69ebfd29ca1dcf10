// Maps how decoding fares for each number of liars and of silent servers.
import type { LiarsFinding, MapCell } from "../../../pkg/internal.js";
import { nth } from "../../core/helpers/lists.ts";
import { classes, counted } from "../../core/helpers/words.ts";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { casesIn, OUTCOMES, percent, worstIn } from "./outcomes.ts";

/** With more columns than this, a cell has room for a sign alone. */
const MAX_WIDE = 6;

interface Props {
  found: LiarsFinding;
  /** 2B + U. */
  allowed: number;
  current?: MapCell;
  choose(cell: MapCell): void;
}

function Tile({
  cell,
  isWide,
  tabStop,
  current,
  choose,
}: Pick<Props, "current" | "choose"> & { cell: MapCell; isWide: boolean; tabStop: boolean }) {
  const [all, worst] = [casesIn(cell), worstIn(cell)];
  const { sign, tone } = nth(OUTCOMES, worst);
  const parts = OUTCOMES.flatMap(({ words }, i) =>
    cell.counts[i] ? [`${percent(nth(cell.counts, i + 1), all)} ${words}`] : [],
  );
  const name = `${counted(cell.liars, "liar")}, ${cell.silent} silent: ${parts.join(", ")} (${cell.exact ? "exact" : "sampled"})`;
  const share = nth(cell.counts, worst);
  return (
    <button
      type="button"
      class={classes(`tone-${tone}`, !cell.exact && "sampled")}
      aria-label={name}
      title={name}
      aria-pressed={cell === current}
      tabIndex={tabStop ? 0 : -1}
      style={{
        "--right": `${(100 * cell.counts[0]) / all}%`,
        "--unfooled": `${100 - (100 * cell.counts[2]) / all}%`,
      }}
      data-sign={sign}
      data-share={isWide && share < all ? percent(share, all) : undefined}
      onClick={() => choose(cell)}
    />
  );
}

/** Liars against silent servers, with the line up to which Theorem 1 promises a right result. */
export function FaultMap({ found: { liars, silent, cells }, allowed, current, choose }: Props) {
  const [across, up] = [silent[1] ?? 1, liars[1] ?? 1];
  const x = (quiet: number) => `${(100 * (quiet / across + 0.5)) / silent.length}%`;
  const y = (liar: number) => `${100 - (100 * (liar / up + 0.5)) / liars.length}%`;
  const left = -across / 2;
  const rows = [...liars].reverse();
  return (
    <>
      <div class="fault-map" style={{ "--columns": silent.length }}>
        <span class="axis-title">liars</span>
        <div class="ticks" aria-hidden="true">
          {rows.map((count) => (
            <span key={count}>{count}</span>
          ))}
        </div>
        <div class="tiles" data-group>
          {rows.flatMap((liar) =>
            silent.map((quiet) => {
              const [key, cell] = [
                `${liar} ${quiet}`,
                cells.find((one) => one.liars === liar && one.silent === quiet),
              ];
              if (!cell) return <span key={key} />;
              return (
                <Tile
                  key={key}
                  cell={cell}
                  current={current}
                  choose={choose}
                  isWide={silent.length <= MAX_WIDE}
                  tabStop={cell === (current ?? cells[0])}
                />
              );
            }),
          )}
          <svg aria-hidden="true">
            <line x1={x(left)} y1={y((allowed - left) / 2)} x2={x(allowed + up)} y2={y(-up / 2)} />
          </svg>
        </div>
        <div class="ticks along" aria-hidden="true">
          {silent.map((count) => (
            <span key={count}>{count}</span>
          ))}
        </div>
        <span class="axis-title along">silent servers</span>
      </div>
      <p class="map-key">
        {OUTCOMES.map(({ sign, words, tone }) => (
          <span key={sign} class={`tone-${tone}`}>
            <b>{sign}</b> {words}
          </span>
        ))}
        <span>
          <i class="line" /> <Rich text={`2·liars + silent = 2B + U = ${allowed}`} />
        </span>
        <span>
          {cells.every(({ exact }) => exact) ? (
            "all exact"
          ) : (
            <>
              <i class="sampled" /> sampled
            </>
          )}
        </span>
      </p>
    </>
  );
}
