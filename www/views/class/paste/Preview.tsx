// Shows how a paste of answers was understood.
import { span } from "../../../core/helpers/lists.ts";
import { classes, counted, serverTag } from "../../../core/helpers/words.ts";
import { Scrolling } from "../../../kit/controls/Scrolling.tsx";
import { disputeOf, isDisputed } from "../ballots.ts";
import type { Collected } from "./collect.ts";

const MOST_ROWS = 1000;
const SHOWN_CHARACTERS = 120;

interface PreviewLine {
  line: number;
  cells: (string | number)[];
  text: string;
}

function Lines({ name, heads, lines }: { name: string; heads: string[]; lines: PreviewLine[] }) {
  if (lines.length === 0) return null;
  return (
    <table aria-label={name}>
      <caption>
        {name}: {lines.length}
        {lines.length > MOST_ROWS && `, of which the first ${MOST_ROWS} are shown`}
      </caption>
      <thead>
        <tr>
          {["Line", ...heads, "As pasted"].map((head) => (
            <th key={head} scope="col">
              {head}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {lines.slice(0, MOST_ROWS).map(({ line, cells, text }) => (
          <tr key={line}>
            <td class="quiet">{line}</td>
            {cells.map((cell, i) => (
              <td key={i}>{cell}</td>
            ))}
            <td class="as-pasted" translate={false}>
              {text.trim().slice(0, SHOWN_CHARACTERS)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What each card would get, what went wrong, and then every line as it was understood. */
export function Preview({ collected, n }: { collected: Collected; n: number }) {
  const { ballots, replies, leftOut } = collected;
  const leftLines = (areHarmless: boolean) =>
    leftOut
      .filter(({ isHarmless }) => isHarmless === areHarmless)
      .map(({ row, reason }) => ({ line: row.line, text: row.text, cells: [reason] }));
  return (
    <div class="paste-preview">
      <p aria-live="polite">
        <b>
          {ballots.length} of {n} cards {ballots.length === 1 ? "has" : "have"} an answer
        </b>
        , from {counted(replies.length, "line")}.
      </p>
      <ol class="ballots" aria-label="Each card’s answer">
        {span(1, n).map((card) => {
          const ballot = ballots.find((one) => one.card === card);
          return (
            <li key={card} class={classes(ballot && (isDisputed(ballot) ? "disputed" : "agreed"))}>
              <small>{serverTag(card)}</small> <b>{ballot?.votes[0]?.answer ?? "–"}</b>
            </li>
          );
        })}
      </ol>
      <Scrolling class="paste-lines" label="The paste, line by line">
        {ballots.filter(isDisputed).map((ballot) => (
          <p key={ballot.card} class="tone-storage">
            {disputeOf(ballot)}
          </p>
        ))}
        <Lines name="Lines left out" heads={["Reason"]} lines={leftLines(false)} />
        <Lines
          name="Rows as understood"
          heads={["Card", "Answer"]}
          lines={replies.map(({ row: { line, text }, card, answer }) => ({
            line,
            text,
            cells: [serverTag(card), answer],
          }))}
        />
        <Lines name="Headings and blanks left out" heads={["Reason"]} lines={leftLines(true)} />
      </Scrolling>
    </div>
  );
}
