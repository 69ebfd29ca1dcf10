// The phone as a server: it answers each query in wasm, in the way that its student has chosen.
import { computed, effect, signal, untracked } from "@preact/signals";
import * as v from "valibot";
import init from "../../pkg/phone/sppc.js";
import { attempt } from "../core/helpers/attempt.ts";
import { recallJson, remember } from "../core/helpers/stored.ts";
import { answerTo } from "./answer.ts";
import { giveAnswer, holding, ownAnswer } from "./session.ts";

const CHOICE = v.object({
  conduct: v.picklist(["honest", "lie", "silent"]),
  /** What a liar adds to her answer. */
  lie: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(999)),
  /** A choice lasts for the lecture, but a student should not find herself lying next week. */
  madeAt: v.pipe(
    v.number(),
    v.check((time) => Date.now() - time < 2 * 60 * 60 * 1000),
  ),
});
export type ServerChoice = v.InferOutput<typeof CHOICE>;

export const choice = signal(attempt(() => v.parse(CHOICE, recallJson("conduct"))));
export const wasmState = signal<"loading" | "ready" | "failed">("loading");

export function choose(conduct: ServerChoice["conduct"], lie?: number): void {
  // Liars who have not agreed on a number should not fit one false curve by accident.
  const atRandom = 1 + Math.floor(Math.random() * ((holding.value?.card.q ?? 2) - 1));
  choice.value = { conduct, lie: lie ?? choice.value?.lie ?? atRandom, madeAt: Date.now() };
  remember("conduct", JSON.stringify(choice.value));
}

/** The lie as an element of this round's field. It is never 0, even in a smaller field than it was chosen in. */
export const lieNow = computed(() => (choice.value?.lie ?? 1) % (holding.value?.card.q ?? 2) || 1);

function answerPlus(lie: number): number | undefined {
  const now = holding.value;
  if (now?.kind !== "server" || wasmState.value !== "ready") return undefined;
  return attempt(() => answerTo(now.plan, now.card, lie));
}

/** There is none until the query has come. */
export const honestAnswer = computed(() => answerPlus(0));

/** Null is silence, and undefined means that there is nothing to send yet. */
const chosenAnswer = computed(() => {
  const conduct = choice.value?.conduct;
  if (!conduct || honestAnswer.value === undefined) return undefined;
  if (conduct === "silent") return null;
  return conduct === "lie" ? answerPlus(lieNow.value) : honestAnswer.value;
});

function answerAsChosen(): void {
  const [value, given] = [chosenAnswer.value, ownAnswer.value];
  // A silent server sends nothing, unless it has an answer to take back.
  const isDue = given ? value !== given.value : value !== null || Boolean(holding.value?.kept);
  if (value !== undefined && isDue) untracked(() => giveAnswer(value));
}

/** A phone whose browser cannot run the wasm can still work a card by hand. */
export function startWasm(): void {
  init().then(
    () => {
      wasmState.value = "ready";
      effect(answerAsChosen);
    },
    () => {
      wasmState.value = "failed";
    },
  );
}
