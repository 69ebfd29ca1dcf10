// The paper's table of features, against what the scenario asks for.
import "./Features.css";
import { type Comparison, compare, type SchemeId } from "../../../pkg/internal.js";
import { nth } from "../../core/helpers/lists.ts";
import { classes, ratio } from "../../core/helpers/words.ts";
import { runnable } from "../../core/scenario/history.ts";
import { EXAMPLE } from "../../core/scenario/presets.ts";
import { Caption } from "../../kit/scene/Caption.tsx";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { Cover } from "./Cover.tsx";
import { Heads } from "./Heads.tsx";
import { SchemeName } from "./SchemeName.tsx";
import { lacking } from "./schemes.ts";

const COLUMNS = [
  ["collusion", "T collude"],
  ["security", "X-security"],
  ["faults", "Liars, silence"],
  ["serverPrivacy", "Server privacy"],
] as const;

/** The paper notes that these two serve any candidates too, by working over their span. */
const OVER_A_SPACE: SchemeId[] = ["raviv-karpuk", "karpuk"];

function Row({ entry, ever }: { entry: Comparison; ever: Comparison }) {
  return (
    <tr>
      <th scope="row">
        <SchemeName id={entry.id} />
      </th>
      <td data-label="MDS storage" class="tone-result">
        ✓ yes
      </td>
      {COLUMNS.map(([feature, name]) => {
        const [lacks, needed] = [ever.lacks.includes(feature), entry.lacks.includes(feature)];
        return (
          <td key={feature} data-label={name}>
            <span class={classes(needed && "needed", lacks ? "quiet" : "tone-result")}>
              {needed ? "✕ needed" : lacks ? "✕ no" : "✓ yes"}
            </span>
          </td>
        );
      })}
      <td data-label="Candidates">{OVER_A_SPACE.includes(entry.id) ? "a space" : "any"}</td>
      <td class="wide">
        <div class="coverage">
          <Rich
            text={
              entry.applies ? `Applies, at rate ${ratio(entry.rate)}` : `Lacks ${lacking(entry)}`
            }
          />
          {!entry.applies && <Cover entry={entry} class="control" />}
        </div>
      </td>
    </tr>
  );
}

export function Features() {
  const { x, t, b, u, serverPrivacy } = runnable.value;
  // The example asks for every feature, so it shows all that each scheme lacks.
  const [entries, ever] = [compare(runnable.value), compare(EXAMPLE)];
  const covered = entries.filter(({ applies }) => applies).length;
  return (
    <>
      <div class="stage card whole">
        <table class="sheet features" aria-label="Features">
          <Heads
            names={[
              "Scheme",
              "MDS storage",
              ...COLUMNS.map(([, name]) => name),
              "Candidates",
              "In your setting",
            ]}
          />
          <tbody>
            {entries.map((entry, i) => (
              <Row key={entry.id} entry={entry} ever={nth(ever, i + 1)} />
            ))}
          </tbody>
        </table>
      </div>
      <Caption
        place="Features."
        told={{
          title:
            covered === 1
              ? "Only this scheme covers your setting."
              : `${covered} of the ${entries.length} schemes cover your setting.`,
          text: "A scheme made for a vector space of functions serves any candidates too, by working over their span.",
          tex: `T = ${t}, \\quad X = ${x}, \\quad B = ${b}, \\quad U = ${u}, \\quad \\text{mask ${serverPrivacy ? "on" : "off"}}`,
        }}
      />
    </>
  );
}
