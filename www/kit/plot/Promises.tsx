// Lists the scheme's guarantees in the first step's plot.
import { classes } from "../../core/helpers/words.ts";
import type { Moment } from "../moment/moment.ts";
import { Rich } from "../typesetting/Rich.tsx";
import type { PlotLayout } from "./layout.ts";

/** What the scheme is about to achieve, in the room that the empty servers leave. */
export function Promises({ moment: { scenario }, layout }: { moment: Moment; layout: PlotLayout }) {
  const { x, t, b, u, serverPrivacy } = scenario;
  const hides = (count: number, secret: string) =>
    count === 0
      ? `${secret} is not hidden`
      : `no ${count === 1 ? "single server learns" : `${count} servers learn`} ${secret}`;
  const promises = [
    ["storage", `X = ${x}`, hides(x, "the data")],
    ["query", `T = ${t}`, hides(t, "the function")],
    [
      "mask",
      serverPrivacy ? "Mask" : "No mask",
      serverPrivacy ? "the user learns only the results" : "the user may learn more",
    ],
    ["lie", `B = ${b}, U = ${u}`, `${b || "none"} may lie, and ${u || "none"} may stay silent`],
  ] as const;
  return (
    <dl
      class={classes("promises", layout.height < 9.5 * layout.rem && "low")}
      style={{ left: `${layout.alpha.left}px` }}
    >
      {promises.map(([tone, name, words]) => (
        <div key={tone}>
          <dt class={`tone-${tone}`}>
            <Rich text={name} />
          </dt>
          <dd>{words}</dd>
        </div>
      ))}
    </dl>
  );
}
