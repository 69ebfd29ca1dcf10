// What the lecturer has typed. It is kept with the cards that it answers, and never enters a link.
import { computed, signal } from "@preact/signals";
import { nth, replaced, span } from "../../core/helpers/lists.ts";
import { onStoredElsewhere, recallJson, remember } from "../../core/helpers/stored.ts";
import { listOf, shape, text } from "../../core/saved.ts";
import { type Dealt, dealOf, dealt, fingerprintOf, setup } from "./deal.ts";
import { readSetup, type Setup } from "./descriptor.ts";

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

export const cardsNow = computed(() => fingerprintOf(dealt.value));

function typedFor(deal: Dealt): string[][] {
  const wanted = fingerprintOf(deal);
  const kept = classes.value.find(({ cards }) => cards === wanted)?.typed;
  const { n, derived } = deal.plan;
  return span(0, derived.s - 1).map((round) => span(0, n - 1).map((i) => kept?.[round]?.[i] ?? ""));
}

export const typed = computed(() => typedFor(dealt.value));

export const countOf = (rounds: string[][]): number =>
  rounds.flat().filter((one) => one.trim()).length;

/** Those that have answers, apart from the class in sight. */
export const otherClasses = computed(() =>
  classes.value.filter(({ cards }) => cards !== cardsNow.value),
);

/** For each set of cards, the answers before the last paste or clearing. */
const replacedAnswers = signal(new Map<string, string[][] | undefined>());
export const before = computed(() => replacedAnswers.value.get(cardsNow.value));

function keepFor(setup: Setup, rounds: string[][], old?: string[][]): void {
  const cards = fingerprintOf(dealOf(setup));
  replacedAnswers.value = new Map(replacedAnswers.value).set(cards, old);
  const others = classes.value.filter((other) => other.cards !== cards);
  const now = countOf(rounds) ? [{ cards, setup, typed: rounds }] : [];
  classes.value = [...now, ...others].slice(0, KEPT_CLASSES);
  remember("classes", JSON.stringify(classes.value));
}

/** With `old`, those answers can be put back until the next change. */
export const keep = (rounds: string[][], old?: string[][]) => keepFor(setup.value, rounds, old);

/** Sets some servers' answers in a class that need not be in sight. */
export function fillIn(setup: Setup, round: number, texts: Map<number, string>): void {
  const all = typedFor(dealOf(setup));
  const next = nth(all, round).map((old, i) => texts.get(i + 1) ?? old);
  keepFor(setup, replaced(all, round, next));
}
