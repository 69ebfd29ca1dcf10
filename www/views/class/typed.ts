// What the lecturer has typed. It is kept with the cards that it answers, and never enters a link.
import { computed, signal } from "@preact/signals";
import { span } from "../../core/helpers/lists.ts";
import { onStoredElsewhere, recallJson, remember } from "../../core/helpers/stored.ts";
import { listOf, shape, text } from "../../core/saved.ts";
import { dealt, setup } from "./deal.ts";
import { readSetup } from "./descriptor.ts";

const KEPT_CLASSES = 50;

const readClass = shape({
  cards: text(""),
  setup: readSetup,
  /** By round, then by server. */
  typed: listOf(listOf(text(""))),
});
const stored = () => listOf(readClass)(recallJson("classes"));

/** The latest first. */
const classes = signal(stored());

// Another tab may be typing for another class.
onStoredElsewhere("classes", () => {
  classes.value = stored();
});

/** How the spare answers are split between B and U changes no card. */
export const cardsNow = computed(() => {
  const { b, u, ...rest } = dealt.value.scenario;
  return JSON.stringify([rest, 2 * b + u]);
});

export const typed = computed(() => {
  const kept = classes.value.find(({ cards }) => cards === cardsNow.value)?.typed;
  const { n, derived } = dealt.value.plan;
  return span(0, derived.s - 1).map((round) => span(0, n - 1).map((i) => kept?.[round]?.[i] ?? ""));
});

export const countOf = (rounds: string[][]): number =>
  rounds.flat().filter((one) => one.trim()).length;

/** Those that have answers, apart from the class in sight. */
export const otherClasses = computed(() =>
  classes.value.filter(({ cards }) => cards !== cardsNow.value),
);

/** For each set of cards, the answers before the last paste or clearing. */
const replacedAnswers = signal(new Map<string, string[][] | undefined>());
export const before = computed(() => replacedAnswers.value.get(cardsNow.value));

/** With `old`, those answers can be put back until the next change. */
export function keep(rounds: string[][], old?: string[][]): void {
  replacedAnswers.value = new Map(replacedAnswers.value).set(cardsNow.value, old);
  const now = { cards: cardsNow.value, setup: setup.value, typed: rounds };
  classes.value = [...(countOf(rounds) ? [now] : []), ...otherClasses.value].slice(0, KEPT_CLASSES);
  remember("classes", JSON.stringify(classes.value));
}
