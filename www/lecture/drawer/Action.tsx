// A button of the drawer.
import { classes } from "../../core/helpers/words.ts";

interface Props {
  words: string;
  /** A fuller name, for screen readers and the tooltip, where the words are cut short to fit. */
  label?: string;
  isPrimary?: boolean;
  /** It does nothing for now, but keeps the focus. */
  isOff?: boolean;
  act(): void;
}

export const Action = ({ words, label, isPrimary, isOff, act }: Props) => (
  <button
    type="button"
    class={classes("control", isPrimary && "primary")}
    aria-label={label}
    title={label}
    aria-disabled={isOff || undefined}
    onClick={() => isOff || act()}
  >
    {words}
  </button>
);
