import { Mistake } from "../common/Mistake.tsx";
import { Rich } from "../common/Rich.tsx";
import { reshape } from "../state/edits.ts";
import { draft, good, problem, propose } from "../state/history.ts";
import { complaint } from "../state/notices.ts";

const FIXES: Record<string, (value: number) => string> = {
  n: (n) => `Set N to ${n}`,
  q: (q) => `Use GF(${q})`,
};

/** Why the stage is not showing what was asked for, and the way out. */
export function Trouble() {
  const refusal = problem.value;
  const fix = refusal?.fix;
  const dismiss = () => {
    complaint.value = null;
  };
  return (
    <div class="trouble">
      {complaint.value && (
        <div role="alert">
          <p>{complaint.value}</p>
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
          <button type="button" class="control" onClick={() => propose(good.value)}>
            Revert
          </button>
        </div>
      )}
    </div>
  );
}
