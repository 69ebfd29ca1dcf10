// The body of the Privacy view, which shows one of its experiments.
import type { Phase } from "../../core/cursor.ts";
import { cursor } from "../../core/cursor.ts";
import { shownRun } from "../../core/run.ts";
import { Pages } from "../../kit/controls/Pages.tsx";
import { WhyLink } from "../../kit/controls/WhyLink.tsx";
import { momentOf } from "../../kit/moment/moment.ts";
import { Assumptions } from "./assumptions/Assumptions.tsx";
import { choiceNow } from "./assumptions/choice.ts";
import { SWITCHES } from "./assumptions/switches.ts";
import { coalitionIn } from "./attack.ts";
import { CensusPage } from "./Census.tsx";
import { DataPage } from "./Data.tsx";
import { privacyView } from "./descriptor.ts";
import { FunctionPage } from "./Function.tsx";
import { LiarsPage } from "./Liars.tsx";
import { UserPage } from "./User.tsx";

export const NAMES = {
  data: "The data",
  function: "The function",
  user: "The user",
  liars: "Liars",
  census: "Every case",
  assumptions: "Assumptions",
};

/** The scene of the Story that explains each. */
const SCENES = {
  data: "guess",
  function: "question",
  user: "leak",
  liars: "liar",
  census: "chance",
};

function Experiment() {
  const { finding, attack } = shownRun.value;
  const privacy = privacyView.now();
  const servers = coalitionIn(attack);
  const at = (phase: Phase) => momentOf(shownRun.value, { ...cursor.value, phase });
  // Until the worker has the finding, there is nothing true to show.
  const waiting = <div class="stage card whole" />;
  switch (privacy.experiment) {
    case "data":
      return finding?.data ? (
        <DataPage
          moment={at("store")}
          servers={servers}
          found={finding.data}
          proof={finding.proof ?? undefined}
        />
      ) : (
        waiting
      );
    case "function":
      return finding?.function ? (
        <FunctionPage
          moment={at("query")}
          servers={servers}
          found={finding.function}
          proof={finding.proof ?? undefined}
        />
      ) : (
        waiting
      );
    case "user":
      return finding?.user ? <UserPage moment={at("answer")} found={finding.user} /> : waiting;
    case "liars":
      return (
        <LiarsPage
          moment={at("decode")}
          found={(attack?.kind === privacy.strategy && finding?.liars) || undefined}
        />
      );
    case "census":
      return <CensusPage />;
    case "assumptions":
      return <Assumptions />;
  }
}

export function Privacy() {
  const { experiment } = privacyView.now();
  const scene =
    experiment === "assumptions" ? SWITCHES[choiceNow().chosen].scene : SCENES[experiment];
  return (
    <>
      <Experiment />
      <Pages
        label="Experiments"
        names={NAMES}
        page={experiment}
        footnote="A seeded demo: its link holds every secret, so it protects no real data."
      >
        <WhyLink to={`story/${scene}`} />
      </Pages>
    </>
  );
}
