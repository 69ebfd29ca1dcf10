// The header's buttons, and their icons.
import type { ButtonHTMLAttributes } from "preact";
import { classes } from "../core/helpers/words.ts";

const ICONS = {
  undo: "M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9",
  redo: "m13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3",
  moon: "M17 12A7.5 7.5 0 1 1 8 3a6.5 6.5 0 0 0 9 9z",
  paper: "M5 2h7l4 4v12H5zM8 10h5M8 14h5",
  share: "M10 12V2M7 5l3-3 3 3M6 9H4v9h12V9h-2",
  export: "M10 3v10M6 9l4 4 4-4M3 17h14",
  sliders: "M3 6h14M3 14h14M7 3v6m6 2v6",
  panels: "M2 4h16v12H2zM13 4v12",
  present: "M3 7V3h4m6 0h4v4m0 6v4h-4m-6 0H3v-4",
  lecture: "M2 3h16M4 3v10h12V3M10 13v2m-3 3 3-3 3 3",
  back: "m12 4-6 6 6 6",
  next: "m8 4 6 6-6 6",
  reset: "M3 3v4h4M3.4 7A7 7 0 1 1 3 11",
  notes: "M2 4h16v12H2zM5 8h10M5 12h6",
  close: "m5 5 10 10M15 5 5 15",
  exit: "M7 3v4H3m10-4v4h4m-4 10v-4h4M7 17v-4H3",
};

type Props = ButtonHTMLAttributes<HTMLButtonElement> & {
  icon: keyof typeof ICONS;
  label: string;
  /** Its label stands in the icon's place, where there is room. */
  isWorded?: boolean;
};

/** A button of the header. */
export function Tool({ icon, label, isWorded, ...rest }: Props) {
  return (
    <button
      type="button"
      class={classes("control", isWorded && "worded")}
      aria-label={label}
      title={label}
      {...rest}
    >
      <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
      {isWorded && <span>{label}</span>}
    </button>
  );
}
