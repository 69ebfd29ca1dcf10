// The Class view: students play the servers, by hand or on their phones.
import "./styles.css";
import type { View } from "../../core/views.ts";
import { Class, NAMES } from "./Class.tsx";
import { classView } from "./descriptor.ts";
import { followRelay } from "./live/hosting.ts";

export const classroom: View = {
  ...classView,
  Body: Class,
  nameOf: (page) => NAMES[page as keyof typeof NAMES],
  // Cards that are handed out must not change with the scenario in the other views.
  hasParameters: () => false,
  ignoresScenario: true,
  onOpen: followRelay,
  figures: [".dots"],
};
