// The Privacy view: attacks on the run, which show where each guarantee ends.
import "./styles.css";
import type { View } from "../../core/views.ts";
import { attackOf } from "./attack.ts";
import { privacyView } from "./descriptor.ts";
import { NAMES, Privacy } from "./Privacy.tsx";

export const privacy: View = {
  ...privacyView,
  Body: Privacy,
  nameOf: (page) => NAMES[page as keyof typeof NAMES],
  // The census has settings of its own, and the assumptions hold for any.
  hasParameters: () => !["census", "assumptions"].includes(privacyView.now().experiment),
  figures: [".fault-map, .map-key", ".proof ol"],
  attack: attackOf,
};
