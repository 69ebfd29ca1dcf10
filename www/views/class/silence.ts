// Tells a typed answer from silence, and from text that cannot be read.
import { answerNumber } from "../../core/helpers/numerals.ts";

/** A blank, or a word that says that there is no answer. */
export const isSilence = (text: string): boolean =>
  /^\s*(|[-–—−]|n\/?a|none|absent|silent)\s*$/i.test(text);

export const isAnswer = (text: string): boolean => answerNumber(text) !== undefined;

export const isUnreadable = (text: string): boolean => !isSilence(text) && !isAnswer(text);
