// The three ways a round can end, in the order in which the map counts them.
import type { MapCell } from "../../../pkg/internal.js";

export const OUTCOMES = [
  { verdict: "correct", sign: "✓", words: "right", tone: "result" },
  { verdict: "failed", sign: "?", words: "fails visibly", tone: "mask" },
  { verdict: "wrong", sign: "✕", words: "fooled unnoticed", tone: "lie" },
] as const;

export const casesIn = ({ counts: [right, failed, wrong] }: MapCell): number =>
  right + failed + wrong;

/** The worst outcome that a cell has, counted from 1. */
export const worstIn = ({ counts: [, failed, wrong] }: MapCell): number =>
  wrong ? 3 : failed ? 2 : 1;

/** A percentage that is never rounded to 0 or to 100, since those mean never and always. */
export function percent(count: number, all: number): string {
  const rounded = Math.round((100 * count) / all);
  return rounded === 0 && count > 0
    ? "<1%"
    : rounded === 100 && count < all
      ? ">99%"
      : `${rounded}%`;
}
