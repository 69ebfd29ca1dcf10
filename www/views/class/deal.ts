// The cards of the class that is set up, and every way to change them.
import { computed } from "@preact/signals";
import { _deal, type Deal, type Plan, plan } from "../../../pkg/internal.js";
import { attempt } from "../../core/helpers/attempt.ts";
import { inputError, messageOf } from "../../core/notices.ts";
import { runnable } from "../../core/scenario/history.ts";
import { classView, readSetup, type Setup } from "./descriptor.ts";

export interface Dealt extends Deal {
  plan: Plan;
  /** Why these are not quite the cards that were asked for. */
  caveat?: string;
}

function deal({ own, ...setup }: Setup): Dealt {
  const dealt = _deal({ ...setup, scenario: own ? JSON.parse(own) : undefined });
  return { ...dealt, plan: plan(dealt.scenario) };
}

const setupText = computed(() => JSON.stringify(readSetup(classView.now())));
export const setup = computed<Setup>(() => JSON.parse(setupText.value));

export const dealt = computed<Dealt>(() => {
  try {
    return deal(setup.value);
  } catch (error) {
    // A word that a smaller class cannot carry is kept, for when the class grows again.
    const wordless = attempt(() => deal({ ...setup.value, word: "" }));
    const instead = wordless
      ? "These cards hide a ready word instead."
      : "This is the ready class.";
    return { ...(wordless ?? deal(classView.start)), caveat: `${messageOf(error)} ${instead}` };
  }
});

export const roundNow = computed(() => Math.min(classView.now().round, dealt.value.plan.derived.s));

/** Deals other cards, as an edit that can be undone; or says why not, and changes nothing. */
export function redeal(change: Partial<Setup>): boolean {
  const next = { ...setup.value, ...change };
  try {
    deal(Object.keys(change).join() === "word" ? next : { ...next, word: "" });
  } catch (error) {
    inputError.value = messageOf(error);
    return false;
  }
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
