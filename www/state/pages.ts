// Every view is a row of pages, which the arrow keys and a clicker turn.
import { computed } from "@preact/signals";
import { clamp, nth } from "../common/lists.ts";
import { DATA_SHEETS, EXPERIMENTS, SHEETS } from "./cursor.ts";
import { goTo, lookInCosts, lookInData, lookInPrivacy, step } from "./navigation.ts";
import { cursor } from "./picture.ts";

const turned = <Page>(pages: readonly Page[], from: Page, by: number): Page =>
  nth(pages, clamp(pages.indexOf(from) + 1 + by, 1, pages.length));

export function turnBy(by: number): void {
  const { view, privacy, costs, data } = cursor.value;
  if (view === "protocol") goTo(step.value + by);
  else if (view === "costs") lookInCosts({ sheet: turned(SHEETS, costs.sheet, by) });
  else if (view === "data") lookInData({ sheet: turned(DATA_SHEETS, data.sheet, by) });
  else lookInPrivacy({ experiment: turned(EXPERIMENTS, privacy.experiment, by) });
}

/** Counting every case has settings of its own, and the assumptions hold for any. */
export const hasParameters = computed(
  () =>
    cursor.value.view !== "privacy" ||
    !["census", "assumptions"].includes(cursor.value.privacy.experiment),
);
