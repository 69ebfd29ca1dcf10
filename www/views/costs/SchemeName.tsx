import "./SchemeName.css";
import type { SchemeId } from "../../../pkg/internal.js";
import { Swatch } from "../../kit/plot/Legend.tsx";
import { SCHEMES, shortName } from "./schemes.ts";

export function SchemeName({ id, short }: { id: SchemeId; short?: boolean }) {
  const { name, shape, tone } = SCHEMES[id];
  return (
    <span class="scheme-name">
      <Swatch {...{ shape, tone }} />
      {short ? shortName(id) : name}
    </span>
  );
}
