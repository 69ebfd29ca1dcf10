// Lists the equations that an attacker has learnt.
import { Scrolling } from "../../kit/controls/Scrolling.tsx";
import { Tex } from "../../kit/typesetting/Tex.tsx";

const MAX_LINES = 8;

/** The first few of `count` equations. */
export function Statements({
  label,
  lines,
  count = lines.length,
}: {
  label: string;
  lines: string[];
  count?: number;
}) {
  const shown = lines.slice(0, MAX_LINES);
  return (
    <section class="shrinks">
      <h2>{label}</h2>
      <Scrolling label={label}>
        {shown.map((line, i) => (
          <p key={i} class="statement">
            <Tex tex={line} />
          </p>
        ))}
        {count > shown.length && <p class="quiet">and {count - shown.length} more</p>}
      </Scrolling>
    </section>
  );
}
