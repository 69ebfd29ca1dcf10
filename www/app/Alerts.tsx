// Tells the reader why an input was refused, and offers the way out.
import { inputError } from "../core/notices.ts";
import { reshape } from "../core/scenario/edits.ts";
import { draft, problem, propose, runnable } from "../core/scenario/history.ts";
import { views } from "../core/views.ts";
import { Mistake } from "../kit/controls/Mistake.tsx";
import { Rich } from "../kit/typesetting/Rich.tsx";

const FIXES: Record<string, (value: number) => string> = {
  n: (n) => `Set N to ${n}`,
  q: (q) => `Use GF(${q})`,
};

/** Why the stage is not showing what was asked for, and the way out. */
export function Alerts() {
  const refusal = problem.value;
  const fix = refusal?.fix;
  const clashing = refusal?.clash && draft.value.points;
  const dismiss = () => {
    inputError.value = null;
  };
  return (
    <div class="trouble">
      {inputError.value && (
        <div role="alert">
          <p>{inputError.value}</p>
          <button type="button" class="control" onClick={dismiss}>
            Dismiss
          </button>
        </div>
      )}
      {refusal && (
        <div role="alert">
          {refusal.candidate && (
            <Mistake
              text={draft.value.candidates[refusal.candidate - 1] ?? ""}
              position={refusal.position ?? 1}
            />
          )}
          <p>
            {refusal.clash ? <Rich text={refusal.message} /> : refusal.message}{" "}
            <span class="quiet">The stage shows the last run that worked.</span>
          </p>
          {fix !== undefined && (
            <button
              type="button"
              class="control primary"
              onClick={() => reshape({ [refusal.field]: fix })}
            >
              {FIXES[refusal.field]?.(fix) ?? `Use ${fix}`}
            </button>
          )}
          {clashing && (
            <button
              type="button"
              class="control primary"
              onClick={() => views.find(({ showClash }) => showClash)?.showClash?.(clashing)}
            >
              See what it costs
            </button>
          )}
          <button type="button" class="control" onClick={() => propose(runnable.value)}>
            Revert
          </button>
        </div>
      )}
    </div>
  );
}
