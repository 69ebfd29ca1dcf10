// From the guarantees and a target rate to a number of servers.

import { _advise, type Advice, type Offer } from "../../../pkg/internal.js";
import { mostOf } from "../../core/engine/limits.ts";
import { asciiNumerals } from "../../core/helpers/numerals.ts";
import { counted, grouped, ratio } from "../../core/helpers/words.ts";
import { inputError } from "../../core/notices.ts";
import { degreeOfDraft, draftBudget, reshape } from "../../core/scenario/edits.ts";
import { runnable, settings } from "../../core/scenario/history.ts";
import { Entry } from "../../kit/controls/Entry.tsx";
import { Caption } from "../../kit/moment/Caption.tsx";
import type { Explanation } from "../../kit/moment/explanation.ts";
import { AND, fraction, tex } from "../../kit/typesetting/notation.ts";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { costsView } from "./descriptor.ts";
import { sizeOf } from "./figures.ts";
import { Heads } from "./Heads.tsx";

const MAX_OFFERS = 6;

/** A rate written as 1/2, 0.5, 0,5 or 50%. */
function rateIn(text: string): number | undefined {
  const number = String.raw`(\d{1,9}(?:\.\d{0,9})?|\.\d{1,9})`;
  const [, top, bottom, percent] =
    asciiNumerals(text)
      .replace(",", ".")
      .match(new RegExp(String.raw`^\s*${number}\s*(?:/\s*${number}|(%))?\s*$`)) ?? [];
  // Moving the point in the text rounds once, as a division of whole numbers does.
  const rate = percent ? Number(`${top}e-2`) : Number(top) / Number(bottom ?? 1);
  return rate > 0 && rate <= 1 ? rate : undefined;
}

function commit(text: string): boolean {
  const valid = rateIn(text) !== undefined;
  inputError.value = valid
    ? null
    : `“${text}” is not a rate. Type one above 0 and at most 1, such as 1/2, 0.5 or 50%.`;
  if (valid) costsView.change({ target: text.trim() });
  return valid;
}

function tell({ short, offers: [fewest], lightest }: Advice, u: number): Explanation {
  const rate = ({ n, derived, cost }: Offer) =>
    tex`N = ${n}\text{:}\ \ \dfrac{E}{N-U} = \dfrac{${derived.e}}{${n}-${u}} = ${fraction(cost.rate)}`;
  if (!fewest || !lightest) {
    return {
      title: `No N up to ${grouped(mostOf("n"))} reaches that rate.`,
      text: short
        ? "The rate nears 1 as N grows, but the guarantees always take their share. Lower the target, or ask for less."
        : "These guarantees alone take more servers than that. Ask for less.",
      tex: short ? rate(short) : "",
      alarm: true,
    };
  }
  const saving = `With ${counted(lightest.n - fewest.n, "more server")}, Δ = gcd(K, E) rises from ${fewest.derived.delta} to ${lightest.derived.delta}, and the upload falls from ${grouped(fewest.cost.upload)} to ${grouped(lightest.cost.upload)} symbols.`;
  return {
    title: `That takes ${counted(fewest.n, "server")}.`,
    text: `${lightest.n > fewest.n ? `${saving} ` : ""}No larger N uploads less.`,
    tex: [...(short ? [rate(short)] : []), rate(fewest)].join(AND),
  };
}

function Row({ offer, advice, heaviest }: { offer: Offer; advice: Advice; heaviest: number }) {
  const { n, derived, cost } = offer;
  const notes = [
    n === advice.short?.n && "misses the target",
    n === advice.offers[0]?.n && "fewest servers",
    n === advice.lightest?.n && "least upload",
  ].filter(Boolean);
  const tone = n === advice.short?.n || notes.length === 0 ? "mask" : "result";
  return (
    <tr>
      <th scope="row">
        <Rich text={`N = ${n}`} /> <span class={`tone-${tone}`}>{notes.join(", ")}</span>
      </th>
      <td data-label="Rate">
        <b>{ratio(cost.rate)}</b> <span class="quiet">≈ {sizeOf(cost.rate).toFixed(3)}</span>
      </td>
      <td data-label="E">{derived.e}</td>
      <td data-label="Δ">{derived.delta}</td>
      <td data-label="Upload" class="wide">
        <div class={`upload tone-${tone}`}>
          <i style={{ "--part": cost.upload / heaviest }} /> <b>{grouped(cost.upload)}</b>
        </div>
      </td>
      <td>
        <button
          type="button"
          class="control"
          aria-label={`Use N = ${n}`}
          aria-disabled={n === settings.value.n}
          onClick={() => reshape({ n })}
        >
          Use
        </button>
      </td>
    </tr>
  );
}

export function Planner() {
  // The draft, since guarantees that its N is too small for are just what a planner is for.
  const scenario = draftBudget.value ? settings.value : runnable.value;
  const { k, x, t, b, u } = scenario;
  const typed = costsView.now().target;
  const target = rateIn(typed) ? typed : costsView.start.target;
  const advice = _advise(scenario, rateIn(target) ?? 1);
  const { short, offers, lightest } = advice;
  const near = offers.filter(({ n }, i) => i < MAX_OFFERS || n === lightest?.n);
  const rows = [...(short ? [short] : []), ...near];
  const heaviest = Math.max(...rows.map(({ cost }) => cost.upload));
  return (
    <>
      <div class="stage card whole">
        <div class="sheet-bar asking">
          <Rich
            text={`With K = ${k}, X = ${x}, T = ${t}, B = ${b}, U = ${u} and G = ${degreeOfDraft()}, reach a rate of`}
          />
          <Entry class="control" aria-label="Target rate" value={target} commit={commit} />
        </div>
        {rows.length > 0 && (
          <table class="sheet planner" aria-label="Numbers of servers">
            <Heads names={["Servers", "Rate", "E", "Δ = gcd(K, E)", "Upload", "Load it"]} />
            <tbody>
              {rows.map((offer) => (
                <Row key={offer.n} offer={offer} advice={advice} heaviest={heaviest} />
              ))}
            </tbody>
          </table>
        )}
      </div>
      <Caption told={tell(advice, u)} place="Planner." />
    </>
  );
}
