// The dialog for pasting a class's answers from a poll or a chat.
import { useMemo, useState } from "preact/hooks";
import { grouped } from "../../../core/helpers/words.ts";
import { Dialog, dismissDialog } from "../../../kit/controls/Dialog.tsx";
import type { Ballot } from "../ballots.ts";
import { collect } from "./collect.ts";
import { type Columns, understood } from "./columns.ts";
import { Preview } from "./Preview.tsx";

/** Far more than 300 students write in a lecture. A longer text would stall each keystroke. */
export const MOST_CHARACTERS = 200_000;

export interface Pasted {
  text: string;
  /** The card whose box it was pasted into. */
  from?: number;
}

interface Props extends Pasted {
  n: number;
  q: number;
  take(ballots: Ballot[]): void;
  onClose(): void;
}

/** Where a paste is seen as it was understood, and can be mended before it is taken. */
export function Paste({ text: pasted, from, n, q, take, onClose }: Props) {
  const [text, setText] = useState(pasted);
  const [chosen, setChosen] = useState<{ names: string; columns: Columns }>();
  const [isRefused, setRefused] = useState(false);
  const isTooLong = text.length > MOST_CHARACTERS;
  const { sheet, offers, likeliest } = useMemo(
    () => understood(isTooLong ? "" : text, n),
    [text, n],
  );
  // A choice outlasts the mending of a line, but not a paste with other columns.
  const names = JSON.stringify([sheet.names, offers.map(({ column }) => column)]);
  const columns = chosen?.names === names ? chosen.columns : likeliest;
  const choose = (change: Partial<Columns>) =>
    setChosen({ names, columns: { ...columns, ...change } });
  const collected = collect(sheet, columns, { n, q, from });
  const submit = () => {
    setRefused(collected.ballots.length === 0);
    if (collected.ballots.length === 0) return;
    take(collected.ballots);
    dismissDialog();
  };
  const options = offers.map(({ column, label }) => (
    <option key={column} value={column}>
      {label}
    </option>
  ));
  const refusal = isTooLong
    ? `This text has over ${grouped(MOST_CHARACTERS)} characters. Paste only the part with the answers.`
    : offers.length > 0 && columns.card === undefined
      ? "No column seems to name the cards. Choose one, or take the lines in the cards’ order."
      : isRefused &&
        collected.ballots.length === 0 &&
        "No line gives a card’s answer as a whole number. Mend the text, or choose other columns.";
  return (
    <Dialog class="paste" title="Paste answers" onClose={onClose}>
      <div class="paste-halves">
        <div>
          <p>
            Paste a chat, a poll’s report or a sheet, with a card and its answer on each line. Bare
            answers go to the cards in order.
          </p>
          <textarea
            aria-label="Column of answers"
            rows={8}
            wrap="off"
            autofocus
            spellcheck={false}
            value={text}
            onInput={({ currentTarget: { value } }) => setText(value)}
          />
          <label>
            Card column
            <select
              class="control"
              disabled={offers.length === 0}
              value={columns.card ?? ""}
              onChange={({ currentTarget: { value } }) =>
                choose({ card: value === "order" ? value : Number(value) })
              }
            >
              {columns.card === undefined && <option value="">Choose…</option>}
              {options}
              <option value="order">None: the lines are in order</option>
            </select>
          </label>
          <label>
            Answer column
            <select
              class="control"
              disabled={offers.length === 0}
              value={columns.answer}
              onChange={({ currentTarget: { value } }) => choose({ answer: Number(value) })}
            >
              {options}
            </select>
          </label>
        </div>
        <Preview collected={collected} n={n} />
      </div>
      {refusal && (
        <p role="alert" class="tone-lie">
          {refusal}
        </p>
      )}
      <div class="actions">
        <button type="button" class="control primary" onClick={submit}>
          Take these answers
        </button>
      </div>
    </Dialog>
  );
}
