// What a run on data came to: the side panel and the caption.
import type { Computed, Scenario } from "../../../pkg/internal.js";
import { span } from "../../core/helpers/lists.ts";
import { counted, grouped } from "../../core/helpers/words.ts";
import { PaperCaption } from "../../kit/paper/PaperCaption.tsx";
import { Above } from "../../kit/typesetting/Above.tsx";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { EXACT } from "./compute.ts";
import { BEFOREHAND, narrate } from "./narration.ts";

/** A symbol travels in whole bytes. */
const symbolBytes = (q: number) => Math.ceil((q - 1).toString(2).length / 8);

function size(bytes: number): string {
  if (bytes < 1e4) return `${grouped(bytes)} B`;
  const [amount, unit] =
    bytes < 1e6 ? [bytes / 1e3, "kB"] : bytes < 1e9 ? [bytes / 1e6, "MB"] : [bytes / 1e9, "GB"];
  return `${amount.toFixed(amount < 100 ? 1 : 0)} ${unit}`;
}

function percent(part: number): string {
  if (part < 1e-4) return "< 0.01%";
  return `${part >= 0.1 ? Math.round(100 * part) : Number((100 * part).toPrecision(2))}%`;
}

function Moved({ run }: Computed) {
  const each = symbolBytes(run.field.q);
  const rows = [
    ["storage", "Shares stored", run.stored],
    ["query", "Queries up, once", run.uploaded],
    ["answer", "Answers down", run.downloaded],
  ] as const;
  return (
    <section>
      <h2>Bytes moved · {counted(each, "byte")} a symbol</h2>
      <dl class="moved">
        {rows.map(([tone, name, symbols]) => (
          <div key={tone} class={`tone-${tone}`} title={counted(symbols, "symbol")}>
            <dt>{name}</dt>
            <dd>{size(symbols * each)}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

/** This run's upload beside its download for each chunk, at other numbers of chunks. */
function Shrinking({ run: { chunks, uploaded, downloaded } }: Computed) {
  const powers = span(0, 4).map((power) => 10 ** power);
  const others = powers.filter((count) => count > 2 * chunks || 2 * count < chunks);
  return (
    <section>
      <h2>
        <Rich text="Upload’s share of the traffic, by chunks κ" />
      </h2>
      <dl class="shrinking">
        {[...others, chunks]
          .sort((a, b) => a - b)
          .map((count) => {
            const part = uploaded / (uploaded + (downloaded / chunks) * count);
            return (
              <div key={count} class={count === chunks ? "here" : undefined}>
                <dt>{count === chunks ? `here, ${grouped(count)}` : grouped(count)}</dt>
                <dd>
                  <span>
                    <i style={{ width: `${100 * part}%` }} />
                  </span>
                  {percent(part)}
                </dd>
              </div>
            );
          })}
      </dl>
    </section>
  );
}

function secrecy({ secret, run }: Computed, t: number): string {
  if (t === 0) return "With T = 0, every server sees the function.";
  if (secret === "factor")
    return "With so many terms, the servers learn the function up to a factor.";
  if (secret === "coefficients")
    return "With so many terms possible, the servers learn which occur, but no coefficient.";
  return `To any ${t === 1 ? "one server" : counted(t, "server")}, the queries could be for any function of degree up to ${run.derived.g}.`;
}

function Fitted({ computed, scenario }: { computed: Computed; scenario: Scenario }) {
  const { run, n } = computed;
  return (
    <section aria-label="How the run was fitted" class="fitted">
      <h2>Fitted to the data and the function</h2>
      <p>
        Field <b>GF({run.field.q})</b>, with <b>{grouped(n)} servers</b>.
      </p>
      {n > scenario.n && (
        <p class="raised">
          <Rich
            text={`N was raised from ${scenario.n} to ${n}, the fewest for degree ${run.derived.g}.`}
          />
        </p>
      )}
      <p class="quiet">
        <Rich text={secrecy(computed, scenario.t)} />
      </p>
    </section>
  );
}

interface Props {
  computed?: Computed;
  scenario: Scenario;
  plain?: boolean;
  place: string;
}

export function Report({ computed, scenario, plain, place }: Props) {
  const [right = 0, all] = [computed?.marked[EXACT], computed?.marked.reduce((a, b) => a + b)];
  return (
    <>
      <aside class="side card" aria-label="The run">
        {!computed && (
          <p class="quiet">The field and the bytes moved appear here once a run has finished.</p>
        )}
        {computed && (
          <>
            <Fitted computed={computed} scenario={scenario} />
            <Moved {...computed} />
            <Shrinking {...computed} />
            <p class={`tally tone-${right === all ? "result" : "lie"}`}>
              <Above />
              <span role="status">
                {grouped(right)} of {grouped(all ?? 0)} recovered
              </span>
            </p>
          </>
        )}
      </aside>
      <PaperCaption
        told={computed ? narrate(computed, scenario, plain) : BEFOREHAND}
        place={place}
      />
    </>
  );
}
