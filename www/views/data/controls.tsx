// The controls that the table and the pictures share.

import { cursor } from "../../core/cursor.ts";
import { span } from "../../core/helpers/lists.ts";
import { serverLabel } from "../../core/helpers/words.ts";
import { Choices } from "../../kit/controls/Choices.tsx";
import { Entry } from "../../kit/controls/Entry.tsx";
import { Mistake } from "../../kit/controls/Mistake.tsx";
import { dataView } from "./descriptor.ts";
import type { Refusal, Remedy } from "./refusal.ts";
import { conductOf, flip } from "./settings.ts";
import { decide } from "./sources.ts";
import { Readings } from "./table/Readings.tsx";
import { dataQueue, runAgain, runAnyway, stopped } from "./work.ts";

export function FunctionBox(props: { value: string; refusal?: Refusal; set(text: string): void }) {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: Entry is an input
    <label class="function-box">
      Function
      <Entry
        class="control"
        value={props.value}
        aria-invalid={props.refusal?.position !== undefined}
        commit={(text) => void props.set(text)}
      />
    </label>
  );
}

export const Remedies = ({ remedies = [] }: { remedies?: Remedy[] }) =>
  remedies.map(([label, change]) => (
    <button key={label} type="button" class="control" onClick={() => decide(change)}>
      {label}
    </button>
  ));

/** Why there is no result, and the ways on. */
export function RefusalAlert({ refusal, formula }: { refusal?: Refusal; formula: string }) {
  return (
    <div class="trouble">
      {refusal && !(refusal.isLong && dataQueue.progress.value !== null) && (
        <div role="alert" class={refusal.choices && "asking"}>
          {refusal.position && <Mistake text={formula.normalize()} position={refusal.position} />}
          <p>{refusal.message}</p>
          <Remedies remedies={refusal.remedies} />
          {refusal.choices && <Readings choices={refusal.choices} />}
          {refusal.isLong && (
            <button type="button" class="control primary" onClick={runAnyway}>
              Run it anyway
            </button>
          )}
        </div>
      )}
      {stopped.value && (
        <div role="alert">
          <p>The run was stopped. Your data is still here.</p>
          <button type="button" class="control primary" onClick={runAgain}>
            Run again
          </button>
        </div>
      )}
    </div>
  );
}

/** The servers, to make them lie or fall silent, and where the liars lie. */
export function ServerRow({ n }: { n: number }) {
  const [data, focused] = [dataView.now(), cursor.value.server];
  return (
    <div class="server-row tone-answer">
      <div class="members" data-group>
        {span(1, n).map((server) => {
          const conduct = conductOf(server);
          return (
            <button
              key={server}
              type="button"
              class={`server ${conduct}`}
              aria-label={serverLabel(server, conduct)}
              tabIndex={server === Math.min(focused, n) ? 0 : -1}
              onClick={() => flip(server)}
            >
              {server}
            </button>
          );
        })}
      </div>
      <div class="server-key">
        <span>
          Click a server: honest → lying (Byzantine) → silent.{" "}
          <button
            type="button"
            class="link"
            onClick={() => dataView.change({ liars: [], silent: [] })}
          >
            All honest
          </button>
        </span>
        <span>
          Liars corrupt
          <Choices
            label="Liars corrupt"
            names={{ every: "every chunk", one: "one chunk" }}
            chosen={data.oneChunk ? "one" : "every"}
            choose={(choice) => dataView.change({ oneChunk: choice === "one" })}
          />
        </span>
      </div>
    </div>
  );
}
