// Shows the answer that the server in focus sends.
import { conductIn, setLie } from "../../../core/scenario/faults.ts";
import { Entry } from "../../../kit/controls/Entry.tsx";
import type { Moment } from "../../../kit/moment/moment.ts";
import { Num, useElement } from "../../../kit/moment/Num.tsx";

/** What the focused server sends; for a liar, a box to type it in. */
export function Sent({ moment: { at, scenario, view, q, s } }: { moment: Moment }) {
  const { server, round } = at;
  const sent = view.answers[server - 1] ?? null;
  const lie = useElement(sent ?? 0, q, (value) => setLie({ server, round, rounds: s }, { value }));
  if (sent === null || conductIn(scenario, round)(server) !== "byzantine") {
    return (
      <Num spot={{ kind: "sent", server }} class={sent === null ? "cell noise" : "cell answer"}>
        {sent ?? "–"}
      </Num>
    );
  }
  return (
    <Entry
      class="num cell lie"
      aria-label={`The lie of server ${server}`}
      {...lie}
      onFocus={({ currentTarget }) => currentTarget.select()}
    />
  );
}
