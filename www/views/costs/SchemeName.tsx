import "./SchemeName.css";
import type { SchemeId } from "../../../pkg/internal.js";
import { Swatch } from "../../kit/plot/Legend.tsx";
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
