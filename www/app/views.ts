// The views, in the order of their tabs and of the number keys from 0. A bare address opens the first.
// Only a descriptor is read before its view is wanted, so the rest of the view does not yet run.
import type { Listed } from "../core/views.ts";
import { classView } from "../views/class/descriptor.ts";
import { classroom } from "../views/class/index.ts";
import { costsView } from "../views/costs/descriptor.ts";
import { costs } from "../views/costs/index.ts";
import { dataView } from "../views/data/descriptor.ts";
import { data } from "../views/data/index.ts";
import { exercisesView } from "../views/exercises/descriptor.ts";
import { exercises } from "../views/exercises/index.ts";
import { privacyView } from "../views/privacy/descriptor.ts";
import { privacy } from "../views/privacy/index.ts";
import { protocolView } from "../views/protocol/descriptor.ts";
import { protocol } from "../views/protocol/index.ts";
import { storyView } from "../views/story/descriptor.ts";
import { story } from "../views/story/index.ts";

export const VIEWS: Listed[] = [
  { ...storyView, whole: () => story },
  { ...protocolView, whole: () => protocol },
  { ...privacyView, whole: () => privacy },
  { ...costsView, whole: () => costs },
  { ...dataView, whole: () => data },
  { ...exercisesView, whole: () => exercises },
  { ...classView, whole: () => classroom },
];
