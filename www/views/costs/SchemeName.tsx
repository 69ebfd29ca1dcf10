// A scheme's name, with the mark that stands for it in charts.
import type { SchemeId } from "../../../pkg/internal.js";
import { Swatch } from "../../kit/plot/Legend.tsx";
import { SCHEMES } from "./schemes.ts";

export function SchemeName({ id, name = SCHEMES[id].name }: { id: SchemeId; name?: string }) {
  const { shape, tone } = SCHEMES[id];
  return (
    <span class="scheme-name">
      <Swatch shape={shape} tone={tone} />
      {name}
    </span>
  );
}
