// From the guarantees and a target rate to a number of servers.
import { _advise, type Advice, type Offer } from "../../pkg/internal.js";
import { Entry } from "../common/Entry.tsx";
import { Rich } from "../common/Rich.tsx";
import { counted, grouped, ratio } from "../common/words.ts";
import { mostOf } from "../engine/limits.ts";
import { Caption } from "../protocol/Caption.tsx";
import type { Explanation } from "../protocol/explain/index.ts";
import { AND, fraction, tex } from "../protocol/explain/notation.ts";
import { START } from "../state/cursor.ts";
import { degreeOfDraft, draftBudget, reshape } from "../state/edits.ts";
import { good, settings } from "../state/history.ts";
import { lookInCosts } from "../state/navigation.ts";
import { complaint } from "../state/notices.ts";
import { cursor } from "../state/picture.ts";
import { sizeOf } from "./figures.ts";
import { Heads } from "./Heads.tsx";

const MAX_OFFERS = 6;

/** A rate written as 1/2, 0.5, 0,5 or 50%. */
function rateIn(text: string): number | undefined {
  const number = String.raw`(\d{1,9}(?:\.\d{0,9})?|\.\d{1,9})`;
  const [, top, bottom, percent] =
    text
      .replace(",", ".")
      .match(new RegExp(String.raw`^\s*${number}\s*(?:/\s*${number}|(%))?\s*$`)) ?? [];
  // Moving the point in the text rounds once, as a division of whole numbers does.
  const rate = percent ? Number(`${top}e-2`) : Number(top) / Number(bottom ?? 1);
  return rate > 0 && rate <= 1 ? rate : undefined;
}

function commit(text: string): boolean {
  const valid = rateIn(text) !== undefined;
  complaint.value = valid
    ? null
    : `“${text}” is not a rate. Type one above 0 and at most 1, such as 1/2, 0.5 or 50%.`;
  if (valid) lookInCosts({ target: text.trim() });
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
  const scenario = draftBudget.value ? settings.value : good.value;
  const { k, x, t, b, u } = scenario;
  const typed = cursor.value.costs.target;
  const target = rateIn(typed) ? typed : START.costs.target;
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
                <Row key={offer.n} {...{ offer, advice, heaviest }} />
              ))}
            </tbody>
          </table>
        )}
      </div>
      <Caption told={tell(advice, u)} place="Planner." />
    </>
  );
}
