// The Protocol view, which steps through a run with every number there to click.
import "./styles.css";
import { ladder } from "../../core/ladder.ts";
import { setNotation, showsNotation } from "../../core/paper/reading.ts";
import { showsStep } from "../../core/scenario/rungs.ts";
import type { View } from "../../core/views.ts";
import { protocolView } from "./descriptor.ts";
import { controlsSoFar, isCalm, layout, turn } from "./ladder/climbing.ts";
import { Protocol } from "./Protocol.tsx";
import { togglePlay } from "./stepping.ts";

export const protocol: View = {
  ...protocolView,
  Body: Protocol,
  turn,
  hasParameters: () => showsStep(ladder.value),
  fewParameters: () => controlsSoFar.value,
  layout: () => layout.value,
  figures: [".grown"],
  get panels() {
    return isCalm.value ? ["Side panel"] : ["Budget", "Side panel", "Formula"];
  },
  keys: [
    { key: "p", help: "Play or pause the protocol", press: togglePlay },
    {
      key: "n",
      help: "The paper’s notation, in Protocol",
      press: () => setNotation(!showsNotation.value),
    },
  ],
};
