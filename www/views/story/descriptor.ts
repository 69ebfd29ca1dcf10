// What a link holds of the Story: the scene in sight, and the handles of each scene under its id.
import { describe } from "../../core/descriptor.ts";
import { isSame } from "../../core/helpers/same.ts";
import { choice, type Readers } from "../../core/saved.ts";
import { SCENES } from "./scenes/index.ts";

const IDS = SCENES.map(({ id }) => id);
const currentId = (id: unknown) => SCENES.find(({ formerId }) => id && formerId === id)?.id ?? id;

/** Released links hold only the other clinic's dose, from when Leak always showed the leaked sum. */
const withLeakShown = (leak: unknown) =>
  leak && isSame(Object.keys(leak), ["dose"]) ? { ...leak, isPlain: true, isShown: true } : leak;

export const storyView = describe({
  name: "story",
  tab: "Story",
  pages: IDS,
  page: "scene",
  state: {
    scene: choice(IDS, "cast"),
    ...Object.fromEntries(SCENES.map(({ id, read }) => [id, read])),
  } as Readers<{ scene: string; [id: string]: string | object }>,
  migrate: (saved) => ({
    ...Object.fromEntries(Object.entries(saved).map(([id, values]) => [currentId(id), values])),
    scene: currentId(saved.scene),
    leak: withLeakShown(saved.leak),
  }),
});
