// Shows how many servers the Story has needed so far.
import { span } from "../../core/helpers/lists.ts";
import { classes } from "../../core/helpers/words.ts";
import type { Telling } from "./scene.ts";

const PURPOSES: Record<string, string> = {
  result: "a result",
  storage: "computing on shares",
  query: "hiding the question",
  lie: "outvoting a liar",
  mask: "covering silence",
};

/** The budget so far: a block for each server that the Story has come to need. */
export function Meter({ spent, news }: NonNullable<Telling["meter"]>) {
  const { n, results, coding, hiding, liars, silence, needed } = spent;
  const parts = { result: results, storage: coding, query: hiding, lie: liars, mask: silence };
  const blocks = Object.entries(parts).flatMap(([tone, size]) =>
    span(1, size).map((i) => ({ tone, key: `${tone} ${i}` })),
  );
  return (
    <p class="meter">
      <span>
        <b class={needed > n ? "tone-lie" : undefined}>
          Needs{" "}
          {needed > n
            ? `${needed} servers, not ${n}`
            : needed === n
              ? `all ${n} servers`
              : `${needed} of the ${n} servers`}
          :
        </b>{" "}
        {news}
      </span>
      <span class="tally-blocks" aria-hidden="true">
        {blocks.map(({ tone, key }, i) => (
          <i
            key={key}
            title={`A server for ${PURPOSES[tone]}`}
            class={classes(`tone-${tone}`, i === n && "first-over")}
          />
        ))}
        {span(needed + 1, n).map((i) => (
          <i key={i} class="unspent" />
        ))}
      </span>
    </p>
  );
}
