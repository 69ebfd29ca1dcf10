// Downloading everything grows with the files, while the scheme's download stays the same.
import { runScheme } from "../../../../pkg/internal.js";
import { nth, span } from "../../../core/helpers/lists.ts";
import { memoized } from "../../../core/helpers/memoized.ts";
import { RUNGS } from "../../../core/scenario/rungs.ts";
import { showPage } from "../../../core/views.ts";
import { Counting } from "../Count.tsx";
import { slider } from "../handles.ts";
import { spelt } from "../parts.ts";
import { scene } from "../scene.ts";

/** Runs both ways on the clinic, with so many files. */
const bothWays = memoized((m: number) => {
  const scenario = { ...nth(RUNGS, 1), m, files: undefined };
  const ours = runScheme("sppc", scenario);
  return { ours, all: runScheme("download-all", { ...scenario, files: ours.files }) };
});

interface Props {
  name: string;
  /** The numbers downloaded, in piles of one size. */
  piles: number[];
  tone: string;
  learns: string;
  isLeak?: boolean;
}

function Download({ name, piles, tone, learns, isLeak }: Props) {
  return (
    <section class={`tone-${tone}`}>
      <h3>
        {name}: <span aria-live="polite">{piles.reduce((sum, pile) => sum + pile)} numbers</span>
      </h3>
      <div class="piles" aria-hidden="true">
        {piles.map((size, i) => (
          <div key={i}>
            <span>
              {span(1, size).map((place) => (
                <i key={place} />
              ))}
            </span>
            {piles.length > 1 ? `file ${i + 1}` : "one from each server"}
          </div>
        ))}
      </div>
      <p class={isLeak ? "tone-lie" : "tone-result"}>{learns}</p>
    </section>
  );
}

export const payoff = scene({
  name: "Payoff",
  handles: { files: slider(span(2, 8), 4) },
  tell({ files }, { grip }) {
    const { all, ours } = bothWays(files);
    const [results, records] = [ours.result?.flat().length ?? 0, all.files.flat(2).length];
    const perFile = all.downloaded / files;
    return {
      headline: "With more files, the scheme’s download stays the same",
      words: `The clinic adds files, such as ages and temperatures. To rebuild one line of shares despite a liar takes ${spelt(all.downloaded / records)} of them, so a file of ${spelt(results)} patients costs ${spelt(perFile)} numbers. The scheme computes on the servers, and each sends one number however many files it holds.`,
      controls: (
        <>
          <Counting letter="M" means="files" {...grip("files")} />
          <button type="button" class="control detour" onClick={() => showPage("costs", "race")}>
            Race other schemes
          </button>
        </>
      ),
      more: (
        <div class="downloads">
          <Download
            name="Download everything"
            piles={span(1, files).map(() => perFile)}
            tone="storage"
            learns={`✗ She can read all ${records} values in the files.`}
            isLeak
          />
          <Download
            name="The scheme"
            piles={[ours.downloaded]}
            tone="answer"
            learns={`✓ She learns her ${results} results, and nothing more.`}
          />
        </div>
      ),
    };
  },
});
