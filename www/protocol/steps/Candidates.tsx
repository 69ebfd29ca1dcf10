import { Entry } from "../../common/Entry.tsx";
import { replaced } from "../../common/lists.ts";
import { Rich } from "../../common/Rich.tsx";
import { limits } from "../../engine/limits.ts";
import { reshape } from "../../state/edits.ts";
import { draft, problem } from "../../state/history.ts";

export function Candidates() {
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
          <div key={i} class="candidate">
            <label>
              <input
                type="radio"
                name="theta"
                aria-label={`Compute candidate ${i + 1}`}
                checked={theta === i + 1}
                onChange={() => reshape({ theta: i + 1 })}
              />
              <Rich text={`ϕ^{(${i + 1})}`} />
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
