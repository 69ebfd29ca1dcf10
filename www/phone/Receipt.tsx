// Says what has become of the student's answer.
import { isLecturerHere, isPending, ownAnswer, wasTooLate } from "./session.ts";

function wordsOf(beforeAny: string): [tone: string, words: string] {
  const value = ownAnswer.value?.value;
  if (value === undefined) {
    const late = "That round ended before your answer was received. This is a new one.";
    return wasTooLate.value ? ["tone-storage", late] : ["quiet", beforeAny];
  }
  if (!isPending.value) {
    return [
      "tone-result",
      value === null ? "You are silent." : `Your answer ${value} was received.`,
    ];
  }
  const what = value === null ? "Your silence" : `Your answer ${value}`;
  return isLecturerHere.value
    ? ["quiet", `${what} is on its way…`]
    : ["tone-storage", `${what} is kept here, and goes as soon as the lecturer can be reached.`];
}

/** `beforeAny` is what to say until the student has answered. */
export function Receipt({ beforeAny }: { beforeAny: string }) {
  const [tone, words] = wordsOf(beforeAny);
  return (
    <p role="status" class={tone}>
      {words}
    </p>
  );
}
