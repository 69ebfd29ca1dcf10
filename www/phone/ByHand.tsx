// The box in which a student sends the answer that she has worked out.
import { useState } from "preact/hooks";
import { answerNumber } from "../core/helpers/numerals.ts";
import { Receipt } from "./Receipt.tsx";
import { giveAnswer, hasChanged, ownAnswer } from "./session.ts";

export function ByHand({ isDisputed }: { isDisputed: boolean }) {
  const [text, setText] = useState(String(ownAnswer.value?.value ?? ""));
  const [isRefused, setRefused] = useState(false);
  const send = () => {
    const value = answerNumber(text);
    setRefused(value === undefined);
    if (value !== undefined) giveAnswer(value);
  };
  return (
    <>
      {isRefused ? (
        <p role="alert" class="tone-lie">
          That is no whole number, so nothing was sent. Type one like 7.
        </p>
      ) : (
        isDisputed && (
          <p class="tone-storage">The students who hold this card disagree. Check your sum.</p>
        )
      )}
      <Receipt
        beforeAny={
          hasChanged.value
            ? "This is a new round. Work the card as it is now."
            : "Send your answer. You can correct it afterwards."
        }
      />
      <div class="sending">
        <label>
          Your answer
          <input
            class="control"
            type="text"
            inputMode="numeric"
            enterKeyHint="send"
            autocomplete="off"
            maxLength={40}
            aria-invalid={isRefused}
            value={text}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
            onKeyDown={({ key, isComposing }) => key === "Enter" && !isComposing && send()}
          />
        </label>
        <button type="button" class="control primary" onClick={send}>
          Send
        </button>
      </div>
    </>
  );
}
