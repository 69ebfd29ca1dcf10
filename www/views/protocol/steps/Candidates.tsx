// The editor of the candidate functions.
import { limits } from "../../../core/engine/limits.ts";
import { replaced } from "../../../core/helpers/lists.ts";
import { classes } from "../../../core/helpers/words.ts";
import { reshape } from "../../../core/scenario/edits.ts";
import { draft, problem } from "../../../core/scenario/history.ts";
import { Entry } from "../../../kit/controls/Entry.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";

export function Candidates({ letter }: { letter: string }) {
  const { candidates, theta } = draft.value;
  const refusal = problem.value;
  const remove = (number: number) =>
    reshape({
      candidates: candidates.filter((_, i) => i + 1 !== number),
      theta: Math.max(1, theta >= number ? theta - 1 : theta),
    });
  return (
    <section class="candidates">
      <h2>
        <Rich text={`Candidates · θ = ${theta}`} />
        <button
          type="button"
          class="link"
          aria-label="Add a candidate"
          disabled={candidates.length === limits().candidates}
          onClick={() => reshape({ candidates: [...candidates, "x1"] })}
        >
          + Add
        </button>
      </h2>
      <div class="scroller">
        {candidates.map((text, i) => (
          <div key={i} class={classes("candidate", theta === i + 1 && "computed")}>
            <label>
              <input
                type="radio"
                name="theta"
                aria-label={`Compute candidate ${i + 1}`}
                checked={theta === i + 1}
                onChange={() => reshape({ theta: i + 1 })}
              />
              <Rich text={`${letter}^{(${i + 1})}`} />
            </label>
            <Entry
              aria-label={`Candidate ${i + 1}`}
              aria-invalid={refusal?.candidate === i + 1}
              value={text}
              commit={(typed) =>
                void reshape({ candidates: replaced(draft.value.candidates, i + 1, typed) })
              }
            />
            <button
              type="button"
              class="link"
              aria-label={`Remove candidate ${i + 1}`}
              disabled={candidates.length === 1}
              onClick={() => remove(i + 1)}
            >
              ×
            </button>
          </div>
        ))}
      </div>
    </section>
  );
}
