import type { View } from "../../core/views.ts";
import { NAMES, type SceneName, storyView } from "./descriptor.ts";
import { Story } from "./Story.tsx";

export const story: View = {
  ...storyView,
  Body: Story,
  nameOf: (scene) => NAMES[scene as SceneName],
  ignoresScenario: true,
  hasParameters: () => false,
  figures: [".cast figure", ".pictures"],
};
