// The working of the Decode step.
import { nth } from "../../../core/helpers/lists.ts";
import { serverTag } from "../../../core/helpers/words.ts";
import { Chooser } from "../../../kit/controls/Chooser.tsx";
import { locatorTex } from "../../../kit/moment/explain/decoding.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import { Num } from "../../../kit/moment/Num.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Tex } from "../../../kit/typesetting/Tex.tsx";
import { protocolView, showWorking } from "../descriptor.ts";
import { RecoveredGrid } from "../grids.tsx";
import { Gao } from "./Gao.tsx";
import { Sent } from "./Sent.tsx";

/** Factors of the locator that fit in its column. */
const SHOWN_FACTORS = 2;

export function Decode({ moment }: { moment: Moment }) {
  const { at, scenario, round, view } = moment;
  const { server } = at;
  const { arrived, needed, radius } = moment.round.cost;
  if (protocolView.read(at).gao) return <Gao moment={moment} />;
  return (
    <>
      <section class="ledger">
        <h2>1 · What arrived</h2>
        {(
          [
            ["answers", arrived],
            ["needed for ζ", needed],
            ["lies it can fix", radius < 0 ? "–" : radius],
          ] as const
        ).map(([name, value], i) => (
          <div key={name}>
            <Rich text={name} />
            <Num spot={{ kind: "arrived", index: i + 1 }} class="cell">
              {value}
            </Num>
          </div>
        ))}
      </section>
      <section class="locator">
        <h2>2 · Error locator</h2>
        <Num spot={{ kind: "locator", server }}>
          <span class="spoken">Error locator: </span>
          {view.correction ? (
            <Tex tex={`\\Lambda = ${locatorTex(moment, SHOWN_FACTORS)}`} />
          ) : (
            "none fits"
          )}
        </Num>
        <div class="named" data-group>
          names {["no server", "server"][round.named.length] ?? `${round.named.length} servers:`}
          {round.named.map((liar, i) => (
            <Num
              key={liar}
              spot={{ kind: "locator", server: liar }}
              tabStop={i === 0}
              class="cell lie"
            >
              {serverTag(liar)}
            </Num>
          ))}
        </div>
        <button type="button" class="link" onClick={() => showWorking(true, true)}>
          Show Gao’s algorithm
        </button>
      </section>
      <section class="ledger">
        <h2>3 · Repair</h2>
        <div>
          <Chooser index="server" name="server" value={server} count={scenario.n} />
        </div>
        <div>
          sent
          <Sent moment={moment} />
        </div>
        <div>
          <Rich text="ζ gives" />
          <Num spot={{ kind: "repaired", server }} class="cell answer">
            {view.correction ? nth(view.correction.repaired, server) : "?"}
          </Num>
        </div>
      </section>
      <section>
        <h2>
          <Rich text="4 · Read ζ at β" />
        </h2>
        <RecoveredGrid moment={moment} label="This round’s values" thisRound />
      </section>
    </>
  );
}
