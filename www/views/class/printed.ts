// The cards that were last put on paper. Any other settings would make their answers look wrong.
import { computed, signal } from "@preact/signals";
import { recallJson, remember } from "../../core/helpers/stored.ts";
import { shape, text } from "../../core/saved.ts";
import { setup } from "./deal.ts";
import { readSetup } from "./descriptor.ts";
import { cardsNow } from "./typed.ts";

const read = shape({ cards: text(""), setup: readSetup });
const printed = signal(read(recallJson("printed")));

export function notePrinting(): void {
  printed.value = { cards: cardsNow.value, setup: setup.value };
  remember("printed", JSON.stringify(printed.value));
}

/** The settings of the cards that were printed, if those differ from the cards in sight. */
export const printedOtherwise = computed(() => {
  const { cards, setup } = printed.value;
  return cards && cards !== cardsNow.value ? setup : undefined;
});
