// The controls that the table and the pictures share.
import { Choices } from "../common/Choices.tsx";
import { Entry } from "../common/Entry.tsx";
import { span } from "../common/lists.ts";
import { Mistake } from "../common/Mistake.tsx";
import { serverLabel } from "../common/words.ts";
import { lookInData } from "../state/navigation.ts";
import { cursor } from "../state/picture.ts";
import { conductOf, flip } from "./settings.ts";
import type { Remedy, Snag } from "./snag.ts";
import { decide } from "./sources.ts";
import { runAgain, stopped } from "./work.ts";

export function FunctionBox(props: { value: string; snag?: Snag; set(text: string): void }) {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: Entry is an input
    <label class="function-box">
      Function
      <Entry
        class="control"
        value={props.value}
        aria-invalid={props.snag?.position !== undefined}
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
export function Obstacle({ snag, formula }: { snag?: Snag; formula: string }) {
  return (
    <div class="trouble">
      {snag && (
        <div role="alert">
          {snag.position && <Mistake text={formula.normalize()} position={snag.position} />}
          <p>{snag.message}</p>
          <Remedies remedies={snag.remedies} />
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
export function Crew({ n }: { n: number }) {
  const { data, server: focused } = cursor.value;
  return (
    <div class="crew tone-answer">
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
      <div class="crew-key">
        <span>
          Click a server: honest → Byzantine → silent.{" "}
          <button type="button" class="link" onClick={() => lookInData({ liars: [], silent: [] })}>
            All honest
          </button>
        </span>
        <span>
          Liars corrupt
          <Choices
            label="Liars corrupt"
            names={{ every: "every chunk", one: "one chunk" }}
            chosen={data.oneChunk ? "one" : "every"}
            choose={(choice) => lookInData({ oneChunk: choice === "one" })}
          />
        </span>
      </div>
    </div>
  );
}
