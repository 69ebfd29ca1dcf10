// The Story: the scheme over ordinary numbers, one idea to a scene.
import "./styles.css";
import type { View } from "../../core/views.ts";
import { storyView } from "./descriptor.ts";
import { Story, turn } from "./Story.tsx";
import { sceneWithId } from "./scenes/index.ts";

export const story: View = {
  ...storyView,
  Body: Story,
  turn,
  nameOf: (id) => sceneWithId(id).name,
  ignoresScenario: true,
  glides: true,
  hasParameters: () => false,
  figures: [".cast figure", ".pictures"],
};
