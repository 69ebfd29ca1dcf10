// A clock needs a spot for every server and patient, and a times table in which one can divide.
import { _timesTables, _wind } from "../../../../pkg/internal.js";
import { span } from "../../../core/helpers/lists.ts";
import { memoized } from "../../../core/helpers/memoized.ts";
import { isSame } from "../../../core/helpers/same.ts";
import { classes, counted } from "../../../core/helpers/words.ts";
import { Dial } from "../../../kit/dial/Dial.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Counting } from "../Count.tsx";
import { PATIENTS, SERVERS } from "../clinic.ts";
import { slider } from "../handles.ts";
import { scene } from "../scene.ts";

const PATIENT = { shape: "diamond", tone: "result" } as const;
const SERVER = { shape: "dot", tone: "answer" } as const;

const tablesOf = memoized(_timesTables);

/** A times table, with its zeros marked: a product of 0 cannot be undone by dividing. */
function Times({ name, rows }: { name: string; rows: number[][] }) {
  const row = rows.findIndex((products) => products.includes(0)) + 1;
  const column = (rows[row - 1]?.indexOf(0) ?? -1) + 1;
  return (
    <div class="times">
      <table aria-label={`Times table of ${name}`}>
        <caption>{`Times table of ${name}`}</caption>
        <tbody>
          {rows.map((products, i) => (
            <tr key={i}>
              {products.map((product, j) =>
                // The products of 1 serve as the headings.
                i === 0 || j === 0 ? (
                  <th key={j} scope={i === 0 ? "col" : "row"}>
                    {product}
                  </th>
                ) : (
                  <td key={j} class={classes(product === 0 && "zero")}>
                    {product}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
      <p class={row ? "tone-lie" : "tone-result"}>
        {row
          ? `✗ ${row} × ${column} = 0, so there is no dividing by ${row}`
          : "✓ No zeros, so dividing works"}
      </p>
    </div>
  );
}

export const field = scene({
  name: "Field",
  deepens: "clock",
  handles: {
    servers: slider(span(4, 12), SERVERS.length),
    size: slider(span(7, 11), SERVERS.length + PATIENTS.length, span(7, 11)),
  },
  tell({ servers, size }, { grip }) {
    const needed = servers + PATIENTS.length;
    const winding = _wind(needed, size);
    const { clock, field } = tablesOf(size);
    const isOtherField = field && !isSame(field, clock);
    const aboutSize = isOtherField
      ? `The clock of ${size} cannot divide, but the field GF(${size}) can: it has as many spots, and other tables.`
      : field
        ? `The clock of ${size} can divide, as that of any prime can. It is called the field GF(${size}).`
        : `Nothing with ${size} spots can divide. Only a prime, or a prime’s power such as 9, is a field’s size.`;
    return {
      headline: "The clock needs a spot for everyone, and must allow dividing",
      words: `Add servers, and the q spots run out: q ≥ N + max(K, E), for the servers and a row or round of records. Finding weights takes dividing. ${aboutSize}`,
      controls: (
        <>
          <Counting letter="N" means="servers" {...grip("servers")} />
          <Counting letter="q" means="spots" {...grip("size")} />
        </>
      ),
      more: (
        <div class="field-parts">
          <div class="seating">
            <Dial
              winding={{ ...winding, factors: null }}
              looks={[...PATIENTS.map(() => PATIENT), ...span(1, servers).map(() => SERVER)]}
            >
              <Rich text={`q = ${size}`} />
            </Dial>
            <p role="status" class={winding.crowded ? "tone-lie" : "tone-result"}>
              {`${winding.crowded ? "✗" : "✓"} ${servers} servers + ${PATIENTS.length} patients: ${winding.crowded ? `${counted(winding.crowded, "server")} without a spot` : `${counted(size - needed, "spot")} left`}`}
            </p>
          </div>
          <Times name={`the clock of ${size}`} rows={clock} />
          {isOtherField && <Times name={`GF(${size})`} rows={field} />}
        </div>
      ),
      isTall: true,
    };
  },
});
