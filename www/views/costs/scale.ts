// The chart's vertical axis, linear or logarithmic as the values need.
import { scaleLinear, scaleLog } from "d3-scale";
import { span } from "../../core/helpers/lists.ts";
import { grouped } from "../../core/helpers/words.ts";
import { powerOfTen, written } from "./figures.ts";

/** Past this ratio of largest to smallest, a linear axis flattens the small values. */
const MAX_LINEAR = 40;

export function heightScale(values: number[], [bottom, top]: [number, number], rem: number) {
  const positive = values.filter((value) => value > 0);
  const [least, most] = [Math.min(...positive), Math.max(...positive, Number.MIN_VALUE)];
  if (most / least <= MAX_LINEAR) {
    const y = scaleLinear([0, positive.length ? most : 1], [bottom, top]).nice(5);
    return {
      y,
      log: false,
      ticks: y.ticks(5).map((at) => ({
        at,
        name: at < 1000 ? String(at) : at < 1e7 ? grouped(at) : written(at).replace("≈ ", ""),
      })),
    };
  }
  const [low, high] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(most))];
  const hasZero = positive.length < values.length;
  const scale = scaleLog([10 ** low, 10 ** high], [bottom - (hasZero ? 1.6 * rem : 0), top]);
  const exponents = span(low, high).filter(
    (exponent) => (exponent - low) % Math.ceil((high - low) / 7) === 0,
  );
  const ticks = exponents.map((e) => ({
    at: 10 ** e,
    name: e < 0 ? `1/${grouped(10 ** -e)}` : e < 6 ? grouped(10 ** e) : powerOfTen(e),
  }));
  // Zero has no place on this scale, so it gets a floor of its own.
  return {
    y: (value: number) => (value > 0 ? scale(value) : bottom),
    log: true,
    ticks: hasZero ? [{ at: 0, name: "0" }, ...ticks] : ticks,
  };
}
