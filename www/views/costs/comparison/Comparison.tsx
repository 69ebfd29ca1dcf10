// Every cost of every scheme in one table: in the reader's setting beside what her run counted, or in
// the setting of one of the paper's tables.
import { type Comparison, compare, type Fault } from "../../../../pkg/internal.js";
import { cursor } from "../../../core/cursor.ts";
import { shownRun } from "../../../core/run.ts";
import { amend, reshape } from "../../../core/scenario/edits.ts";
import { spread } from "../../../core/scenario/faults.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import { momentOf } from "../../../kit/moment/moment.ts";
import { PaperCaption } from "../../../kit/paper/PaperCaption.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { costsView } from "../descriptor.ts";
import { writeInTable } from "../paper.ts";
import { CostTable } from "./CostTable.tsx";
import { countsOf, tellOfRun } from "./ownRun.ts";
import { inSettingOf, tellOfTable } from "./paperTables.ts";

const NAMES = { yours: "Your setting", xtppc: "U-B-MDS-XTPPC", tppc: "MDS-TPPC", ppc: "MDS-PPC" };

const NUMBERS = { xtppc: "Table III", tppc: "Table IV", ppc: "Table V" };

function coverage(entries: Comparison[]): string {
  const covered = entries.filter(({ applies }) => applies).length;
  return covered === 1
    ? "Only this scheme covers your setting."
    : `${covered} of the ${entries.length} schemes cover your setting.`;
}

function ownSetting() {
  const moment = momentOf(shownRun.value, cursor.value);
  const [{ n, u }, entries] = [moment.scenario, compare(moment.scenario)];
  const silence = (count: number) => () =>
    amend({ faults: spread(n, count).map((server): Fault => ({ server, kind: "silent" })) });
  return {
    note: coverage(entries),
    buttons: (
      <>
        <button type="button" class="control" onClick={silence(0)}>
          Silence nobody
        </button>
        <button type="button" class="control" onClick={silence(u)}>
          <span>
            <Rich text="Silence U" />
          </span>
        </button>
      </>
    ),
    entries,
    counts: countsOf(moment),
    told: tellOfRun(moment),
  };
}

function paperSetting(table: Exclude<keyof typeof NAMES, "yours">) {
  const { scenario } = shownRun.value;
  const { change, isThere, entries } = inSettingOf(table, scenario);
  const { n, x, t, b, u } = { ...scenario, ...change };
  return {
    note: `${NUMBERS[table]}, for N = ${n}, X = ${x}, T = ${t}, B = ${b}, U = ${u} and no mask.`,
    buttons: !isThere && (
      <button type="button" class="control" onClick={() => reshape(change, scenario)}>
        Move to this setting
      </button>
    ),
    entries,
    counts: undefined,
    told: entries && tellOfTable(entries, table),
  };
}

export function ComparisonPage() {
  const { table } = costsView.now();
  const { note, buttons, entries, counts, told } =
    table === "yours" ? ownSetting() : paperSetting(table);
  return (
    <>
      <div class="stage card whole">
        <div class="sheet-bar">
          <Choices
            label="Setting"
            names={NAMES}
            chosen={table}
            choose={(table) => costsView.change({ table })}
          />
          <p class="quiet">
            <Rich text={note} />
          </p>
          {buttons}
        </div>
        {entries ? (
          <CostTable label={`${NAMES[table]} compared`} entries={entries} counts={counts} />
        ) : (
          <p>
            These numbers cannot run in that setting. Move to it to see why, and what would work.
          </p>
        )}
      </div>
      {told && (
        <PaperCaption
          told={told}
          place={`${NAMES[table]} compared.`}
          write={(id) =>
            entries && writeInTable(id, momentOf(shownRun.value, cursor.value), entries, told)
          }
        />
      )}
    </>
  );
}
