// The race with one liar: each scheme's results side by side, under the true ones.
import { nth, span } from "../../../core/helpers/lists.ts";
import {
  classes,
  counted,
  servers as named,
  ratio,
  serverLabel,
} from "../../../core/helpers/words.ts";
import { Scrolling } from "../../../kit/controls/Scrolling.tsx";
import type { Explanation } from "../../../kit/moment/explanation.ts";
import { Above } from "../../../kit/typesetting/Above.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { costsView } from "../descriptor.ts";
import { SchemeName } from "../SchemeName.tsx";
import { shortName } from "../schemes.ts";
import { type Fetched, type Fooling, SETTING } from "./fooling.ts";

const wrongIn = ({ values }: Fetched, truth: number[]) =>
  values.filter((value, i) => value !== truth[i]).length;

function outcome(scheme: Fetched, { truth, named: blamed, liar }: Fooling): string {
  const wrong = wrongIn(scheme, truth);
  if (wrong > 0) return `${wrong} wrong${scheme.values.includes(null) ? "" : ", with no warning"}`;
  const right = `${truth.length} right`;
  if (liar && scheme.id === "sppc" && scheme.b > 0)
    return `${right}, and it names ${named(blamed)}`;
  return liar && scheme.b === 0 ? `${right}, by luck of who lied` : right;
}

export function tellOfLiar({ truth, schemes, liar }: Fooling): Explanation {
  const ours = nth(schemes, 1);
  const right = `${truth.length - wrongIn(ours, truth)} of ${counted(truth.length, "result")}`;
  const earlier = schemes.filter(({ id }) => id !== "sppc");
  const fooled = earlier.filter((scheme) => wrongIn(scheme, truth) > 0);
  const unread = earlier.some((scheme) => scheme.b === 0 && !fooled.includes(scheme));
  if (!liar) {
    return {
      title: "With nobody lying, every scheme gets the same results.",
      text: "Click a server to make it lie.",
      tex: "",
    };
  }
  return {
    title: `Server ${liar} lies. This scheme gets ${right} right, while ${counted(fooled.length, "earlier scheme")} ${fooled.length === 1 ? "accepts" : "accept"} wrong ones.`,
    text: `It keeps 2B = ${2 * ours.b} answers a round to spare, and the last row shows it without them. Of the earlier schemes, only Raviv–Karpuk’s can buy such protection.${unread ? " The others escape only if they ignore the liar’s answer." : ""}`,
    tex: "",
  };
}

function Results({ fooling }: { fooling: Fooling }) {
  const { truth, schemes } = fooling;
  const { k } = SETTING;
  return (
    <table aria-label="Each scheme’s results">
      <thead>
        <tr>
          <td />
          {truth.map((_, i) => (
            <th key={i} scope="col">
              <Rich text={`v_{${Math.floor(i / k) + 1},${(i % k) + 1}}`} />
            </th>
          ))}
          <td />
          <th scope="col">Rate</th>
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row">
            <Above /> The truth
          </th>
          {truth.map((value, i) => (
            <td key={i} class="cell truth">
              {value}
            </td>
          ))}
        </tr>
        {schemes.map((scheme) => (
          <tr key={`${scheme.id} ${scheme.b}`}>
            <th scope="row">
              <SchemeName id={scheme.id} name={shortName(scheme.id)} />
              <small>
                <Rich
                  text={
                    scheme.b > 0
                      ? `protected, B = ${scheme.b}`
                      : scheme.id === "sppc"
                        ? "with B = 0 instead"
                        : "no protection"
                  }
                />
              </small>
            </th>
            {scheme.values.map((value, i) => (
              <td key={i} class={classes("cell", value === truth[i] ? "result" : "wrong")}>
                {value ?? "?"}
              </td>
            ))}
            <td class={`fate tone-${wrongIn(scheme, truth) > 0 ? "lie" : "result"}`}>
              {outcome(scheme, fooling)}
            </td>
            <td class="rate">{ratio(scheme.rate)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function OneLiar({ fooling }: { fooling: Fooling }) {
  const { liar } = fooling;
  const { n, k, t, q } = SETTING;
  return (
    <>
      <fieldset aria-label="Who lies" class="who-lies tone-answer" data-group>
        {span(1, n).map((server) => {
          const standing = server === liar ? "byzantine" : "honest";
          return (
            <button
              key={server}
              type="button"
              class={`server ${standing}`}
              aria-label={serverLabel(server, standing)}
              tabIndex={server === (liar || 1) ? 0 : -1}
              onClick={() => costsView.change({ liar: server === liar ? 0 : server })}
            >
              {server}
            </button>
          );
        })}
        <p class="quiet">
          <Rich
            text={`Click a server to make it the liar. Every scheme fetches x_1x_2 of the same files, with N = ${n}, K = ${k}, T = ${t} and q = ${q}.`}
          />
        </p>
      </fieldset>
      <Scrolling label="Results">
        <Results fooling={fooling} />
      </Scrolling>
    </>
  );
}
