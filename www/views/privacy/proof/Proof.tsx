// Shows a proof step by step, in the place of an attack's plot.
import type { ComponentChildren } from "preact";
import { cursor } from "../../../core/cursor.ts";
import { pageOf } from "../../../core/helpers/lists.ts";
import { classes, serverLabel } from "../../../core/helpers/words.ts";
import { itemAt } from "../../../core/paper/reading.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import { Chooser } from "../../../kit/controls/Chooser.tsx";
import type { Explanation } from "../../../kit/moment/explanation.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import { PaperFormula } from "../../../kit/paper/PaperFormula.tsx";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { Sizes, toggle } from "../Coalition.tsx";
import { privacyView } from "../descriptor.ts";
import { Matrices } from "./Matrices.tsx";
import { type ProofStep, texOf } from "./step.ts";

/** With more servers than this, the row of buttons shows those around the chosen one. */
const MAX_SERVERS = 24;

export const showsProof = (): boolean => privacyView.now().shows === "proof";

export const AttackOrProof = () => (
  <Choices
    label="Attack or proof"
    names={{ attack: "Attack", proof: "Proof" }}
    chosen={privacyView.now().shows}
    choose={(shows) => privacyView.change({ shows })}
  />
);

/** A proof's caption: the attack's verdict, and the guarantee that is at stake. */
export const concluding = (told: Explanation, guarantee: string, general = ""): Explanation => ({
  ...told,
  text: told.alarm
    ? `Theorem 1 promises ${guarantee}, and no more.`
    : `Theorem 1 promises ${guarantee}.`,
  tex: general,
});

interface PoolProps {
  moment: Moment;
  servers: number[];
  sizes: Record<string, number>;
}

export function Pool({ moment, servers, sizes }: PoolProps) {
  const [{ n }, { server: chosen }] = [moment.scenario, moment.at];
  return (
    <div class="pool">
      <div data-group>
        {pageOf(chosen, n, MAX_SERVERS).map((server) => (
          <button
            key={server}
            type="button"
            class={classes("pill", servers.includes(server) && "pooled")}
            aria-label={serverLabel(server, servers.includes(server) ? "colluding" : "honest")}
            tabIndex={server === chosen ? 0 : -1}
            onClick={() => toggle(server)}
          >
            {server}
          </button>
        ))}
      </div>
      {n > MAX_SERVERS && <Chooser index="server" name="server" value={chosen} count={n} />}
      <p>
        Servers: <Sizes n={n} sizes={sizes} />
      </p>
    </div>
  );
}

function Step({ step, number }: { step: ProofStep; number: number }) {
  const { sources = [], title, text, parts, alarm } = step;
  const isCurrent = sources.includes(itemAt(cursor.value)?.label ?? "");
  return (
    <li aria-current={isCurrent ? "step" : undefined}>
      <p>
        <b class={alarm ? "tone-lie" : undefined}>
          <Rich text={`${number}. ${title}`} />
        </b>{" "}
        <Rich text={text} />{" "}
        {sources.length > 0 && <span class="source">{sources.join(", ")}</span>}
      </p>
      {parts.length > 0 && (
        <PaperFormula tex={texOf(step)} name={`Step ${number}`}>
          {parts.length > 1 && <Matrices parts={parts} />}
        </PaperFormula>
      )}
    </li>
  );
}

interface Props {
  steps: ProofStep[];
  /** The controls that choose which polynomial the proof is about. */
  controls: ComponentChildren;
  tone: string;
  children?: ComponentChildren;
}

export function ProofStage({ steps, controls, tone, children }: Props) {
  return (
    <div class="stage card proof" style={{ "--pooled": `var(--${tone})` }}>
      <div class="proof-bar">
        {controls}
        <AttackOrProof />
      </div>
      {children}
      <ol aria-label="The proof">
        {steps.map((step, i) => (
          <Step key={i} step={step} number={i + 1} />
        ))}
      </ol>
    </div>
  );
}
