// The cards of the class that is set up, and every way to change them.
import { computed } from "@preact/signals";
import { _deal, type Deal, type Plan, plan } from "../../../pkg/internal.js";
import type { HeldCard } from "../../core/classroom/card.ts";
import { attempt } from "../../core/helpers/attempt.ts";
import { nth } from "../../core/helpers/lists.ts";
import { memoized } from "../../core/helpers/memoized.ts";
import { inputError, messageOf } from "../../core/notices.ts";
import { runnable } from "../../core/scenario/history.ts";
import { classView, readSetup, type Setup } from "./descriptor.ts";

export interface Dealt extends Deal {
  plan: Plan;
  /** Why these are not quite the cards that were asked for. */
  caveat?: string;
}

function deal({ own, ...setup }: Setup, isOnPhones = false): Dealt {
  const dealt = _deal({ ...setup, isOnPhones, scenario: own ? JSON.parse(own) : undefined });
  return { ...dealt, plan: plan(dealt.scenario) };
}

const setupText = computed(() => JSON.stringify(readSetup(classView.now())));
export const setup = computed<Setup>(() => JSON.parse(setupText.value));

/** The cards for a setup, or else the nearest that can be dealt. On phones, nobody shares a card. */
export const dealOf = memoized((setup: Setup, isOnPhones: boolean = false): Dealt => {
  try {
    return deal(setup, isOnPhones);
  } catch (error) {
    // A word that a smaller class cannot carry is kept, for when the class grows again.
    const wordless = attempt(() => deal({ ...setup, word: "" }, isOnPhones));
    const instead = wordless
      ? "These cards hide a ready word instead."
      : "This is the ready class.";
    return { ...(wordless ?? deal(classView.start)), caveat: `${messageOf(error)} ${instead}` };
  }
}, 4);

export const dealt = computed(() => dealOf(setup.value));

/** Equal for deals with the same answers. How the spare ones are split between B and U changes none. */
export function fingerprintOf({ scenario: { b, u, ...rest } }: Dealt): string {
  return JSON.stringify([rest, 2 * b + u]);
}

/** How many cards tell their holder to lie. */
export const liarsIn = ({ cards }: Dealt): number => cards.filter(({ lie }) => lie).length;

/** If any card says to lie, every card has an instruction, so that a liar's looks no different. */
export function heldCard(deal: Dealt, server: number): HeldCard {
  const [{ q, basis }, { shares, queries, masks, lie }] = [deal.plan, nth(deal.cards, server)];
  return { server, q, basis, shares, queries, masks, lie: liarsIn(deal) > 0 ? lie : null };
}

export const roundNow = computed(() => Math.min(classView.now().round, dealt.value.plan.derived.s));

/** Whether the setup could be dealt after this change. If not, the reader is told why. */
export function canDeal(change: Partial<Setup>): boolean {
  try {
    deal({ ...setup.value, ...change });
    return true;
  } catch (error) {
    inputError.value = messageOf(error);
    return false;
  }
}

/**
 * Deals other cards, as an edit that can be undone; or says why not, and changes nothing. A new word
 * must fit the class that is `playing`, where that is not the one set up.
 */
export function redeal(change: Partial<Setup>, playing?: Partial<Setup>): boolean {
  const isWord = Object.keys(change).join() === "word";
  if (!canDeal(isWord ? { ...change, ...playing } : { ...change, word: "" })) return false;
  const next = { ...setup.value, ...change };
  if (JSON.stringify(next) === setupText.value) inputError.value = null;
  else classView.edit({ ...next, round: 1, pool: null, secret: 1, guess: 0 });
  return true;
}

export const currentScenario = computed(() => JSON.stringify({ ...runnable.value, faults: [] }));

export function reseed(seed: string): boolean {
  const own = setup.value.own && attempt(() => JSON.parse(setup.value.own));
  return redeal(own ? { own: JSON.stringify({ ...own, seed }) } : { seed });
}

/** The character that a value stands for, where values stand for characters. */
export const characterOf = ({ alphabet }: Deal, value: number): string =>
  alphabet ? (alphabet[value] ?? "?").replace(" ", "␣") : String(value);

export const spelled = (deal: Deal, values: number[][]): string =>
  values
    .flat()
    .map((value) => characterOf(deal, value))
    .join(deal.alphabet ? "" : " ");
