import type { SchemeId } from "../../pkg/sppc.js";
import { Swatch } from "../protocol/plot/Legend.tsx";
import { SCHEMES } from "./schemes.ts";

export function SchemeName({ id }: { id: SchemeId }) {
  const { name, shape, tone } = SCHEMES[id];
  return (
    <span class="scheme-name">
      <Swatch {...{ shape, tone }} />
      {name}
    </span>
  );
}
