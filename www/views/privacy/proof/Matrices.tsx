// Lays out a formula whose matrices are tables. KaTeX takes more than a frame to set them anew at each
// click, where a table only has its numbers changed.
import { classes } from "../../../core/helpers/words.ts";
import { AND } from "../../../kit/typesetting/notation.ts";
import { Tex } from "../../../kit/typesetting/Tex.tsx";
import type { Matrix, ProofStep } from "./step.ts";

const Bracketed = ({ label, name, cells, symbol, tone }: Matrix) => (
  <div class="matrix">
    <span class="label" aria-hidden="true">
      {label && <Tex tex={label} />}
    </span>
    <div class={classes("bracketed", tone && `tone-${tone}`)} data-name={symbol}>
      <i />
      <table aria-label={name} translate={false}>
        <tbody>
          {cells.map((row, i) => (
            <tr key={i}>
              {row.map((entry, j) => (
                <td key={j}>{entry}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <i />
    </div>
  </div>
);

export const Matrices = ({ parts }: Pick<ProofStep, "parts">) => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, and the arrow keys light its symbols
  <div class="formula matrices" tabIndex={0}>
    <div>
      {parts.map((part, i) =>
        part === AND ? (
          <span key={i} class="between" />
        ) : typeof part === "string" ? (
          <Tex key={i} tex={part} />
        ) : (
          <Bracketed key={i} {...part} />
        ),
      )}
    </div>
  </div>
);
