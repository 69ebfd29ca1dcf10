// Times both sides of each cross-over in src/algebra/poly/crossover.rs.
import { loadProbe } from "../scripts/lib/pkg.ts";
import { span } from "../www/core/helpers/lists.ts";
import { median, timed } from "./timing.ts";

const NAMES = ["product", "division", "evaluation", "euclid", "resampling", "syndromes"];
const SIZES = [16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024, 1536, 2048, 3072, 4096];

export async function benchCrossovers(): Promise<void> {
  const { repeat } = await loadProbe();
  console.log("The fast method's time over the simple one's, by size.");
  console.log(`${"".padEnd(36)}${SIZES.map((size) => `${size}`.padStart(6)).join("")}`);
  for (const name of NAMES) {
    for (const q of [65537, 2 ** 31 - 1, 256, 65536]) {
      const time = (size: number, fast: boolean) => {
        const times = Math.ceil(({ product: 4e6, syndromes: 1e5 }[name] ?? 1e6) / (size + 32) ** 2);
        const once = (times: number) => timed(() => repeat(name, q, size, fast, times));
        return median(span(1, 3).map(() => once(times) - once(0)));
      };
      const ratios = SIZES.map((size) => (time(size, true) / time(size, false)).toFixed(2));
      const label = `${name}, q = ${q}, set ${repeat(name, q, 2, false, 0)}`;
      console.log(`${label.padEnd(36)}${ratios.map((ratio) => ratio.padStart(6)).join("")}`);
    }
  }
}
