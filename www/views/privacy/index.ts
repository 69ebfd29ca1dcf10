// The Privacy view: attacks on the run, which show where each guarantee ends.
import "./styles.css";
import type { View } from "../../core/views.ts";
import { choiceNow, showClash } from "./assumptions/choice.ts";
import { attackOf } from "./attack.ts";
import { privacyView } from "./descriptor.ts";
import { NAMES, Privacy } from "./Privacy.tsx";

export const privacy: View = {
  ...privacyView,
  Body: Privacy,
  nameOf: (page) => NAMES[page as keyof typeof NAMES],
  // The census has settings of its own, and so have the small examples of the assumptions.
  hasParameters() {
    const { experiment } = privacyView.now();
    return experiment === "assumptions" ? choiceNow().isOwn : experiment !== "census";
  },
  figures: [
    ".fault-map, .map-key",
    ".proof ol",
    ".robbery, .heist > :is(.plot, .servers, .legend)",
  ],
  showClash,
  attack: attackOf,
};
