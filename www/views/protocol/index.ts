// The Protocol view, which steps through a run with every number there to click.
import "./styles.css";
import type { View } from "../../core/views.ts";
import { protocolView } from "./descriptor.ts";
import { Protocol } from "./Protocol.tsx";
import { goTo, step, togglePlay } from "./stepping.ts";

export const protocol: View = {
  ...protocolView,
  Body: Protocol,
  turn: (by) => goTo(step.value + by),
  panels: ["Budget", "Side panel", "Formula"],
  keys: [{ key: "p", help: "Play or pause the protocol", press: togglePlay }],
};
