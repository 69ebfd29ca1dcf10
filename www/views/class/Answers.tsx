// The page on which the lecturer types the answers that the class calls out.
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Plan } from "../../../pkg/internal.js";
import { cell, nth, replaced, span, withCell } from "../../core/helpers/lists.ts";
import { asciiNumerals } from "../../core/helpers/numerals.ts";
import { classes, counted, servers, serverTag } from "../../core/helpers/words.ts";
import { inputError, remark } from "../../core/notices.ts";
import { Choices } from "../../kit/controls/Choices.tsx";
import { presenting } from "../../kit/display.ts";
import { Dots } from "../../kit/plot/Dots.tsx";
import { type Ballot, isDisputed } from "./ballots.ts";
import { link } from "./buttons.tsx";
import { Cards } from "./Cards.tsx";
import { dealt, liarsIn, roundNow } from "./deal.ts";
import { decodingOf } from "./decoding.ts";
import { classView } from "./descriptor.ts";
import { answersAxes, answersDrawing } from "./drawings.ts";
import { Disputes } from "./live/Disputes.tsx";
import { ballotsIn } from "./live/hall.ts";
import { Join } from "./live/Join.tsx";
import { clearRound, hall, putRoundBack } from "./live/state.ts";
import { CONTROL_REM, PerServer } from "./PerServer.tsx";
import { collect } from "./paste/collect.ts";
import { understood } from "./paste/columns.ts";
import { MOST_CHARACTERS, Paste, type Pasted } from "./paste/Paste.tsx";
import { Recovered } from "./Recovered.tsx";
import { isUnreadable } from "./silence.ts";
import { before, countOf, keep, typed } from "./typed.ts";
import { verdictOf } from "./verdict.ts";

/** How long a number waits for its next digit, so that half of it never has a student named. */
const TYPING_PAUSE_MS = 700;

/** The box in which a number is still being typed. */
function useUnfinished() {
  const [server, setServer] = useState(0);
  const timer = useRef<number | undefined>(undefined);
  const set = (server: number) => {
    clearTimeout(timer.current);
    if (server) timer.current = window.setTimeout(setServer, TYPING_PAUSE_MS, 0);
    setServer(server);
  };
  return [server, set] as const;
}

/** The answers in a paste that leaves nothing to decide or to point out, and so needs no preview. */
function plainBallots({ text, from }: Pasted, { n, q }: Plan): Ballot[] | undefined {
  if (text.length > MOST_CHARACTERS) return undefined;
  const { sheet, offers, likeliest } = understood(text, n);
  const { ballots, leftOut } = collect(sheet, likeliest, { n, q, from });
  const isWhole = leftOut.every(({ isHarmless }) => isHarmless) && !ballots.some(isDisputed);
  return ballots.length > 0 && offers.length <= 2 && isWhole ? ballots : undefined;
}

export function Answers() {
  const [deal, round, all] = [dealt.value, roundNow.value, typed.value];
  const { n, q, derived } = deal.plan;
  const texts = nth(all, round);
  const [turn, setTurn] = useState(1);
  const [unfinished, setUnfinished] = useUnfinished();
  const [pasted, setPasted] = useState<Pasted>();
  const [isMarking, setMarking] = useState(false);
  const [prefersRaw, setPrefersRaw] = useState(false);
  const old = before.value;

  const settled = useRef(all);
  if (!unfinished) settled.current = all;
  const decoding = useMemo(
    () => decodingOf(deal.plan, settled.current, liarsIn(deal)),
    [deal, settled.current],
  );
  const verdict = verdictOf(deal, decoding, round);
  const [{ values, misses, confirming }, slips] = [
    nth(decoding.tallies, round),
    nth(decoding.liars, round),
  ];
  const canFlatten = misses.length > 0 && confirming + slips.length > 0;
  const drawing = answersDrawing(deal, decoding, round, canFlatten && !prefersRaw);
  const axes = answersAxes(deal, round);
  const disputes = hall.value ? ballotsIn(hall.value).filter(isDisputed) : [];
  const unreadable = span(1, n).filter((server) =>
    isUnreadable(cell(settled.current, round, server)),
  );
  const offKey = span(1, n).filter((server) => {
    const value = values[server - 1];
    return value != null && value !== cell(deal.key, server, round).answer;
  });
  const mayMark = verdict.standing === "failed" || verdict.standing === "fooled";
  const isMarked = isMarking && mayMark;
  useEffect(() => setMarking(false), [mayMark]);

  const replace = (next: string[]) => {
    setUnfinished(0);
    keep(replaced(all, round, next), all);
  };
  const clear = () => {
    replace(texts.map(() => ""));
    clearRound(all);
  };
  const putBack = (old: string[][]) => {
    keep(old);
    putRoundBack(old);
  };
  const take = (ballots: Ballot[]) => {
    const taken = new Map(ballots.map(({ card, votes }) => [card, String(nth(votes, 1).answer)]));
    replace(texts.map((old, i) => taken.get(i + 1) ?? old));
    inputError.value = null;
    const disputed = ballots.filter(isDisputed).map(({ card }) => card);
    const dispute = disputed.length ? ` The students of ${servers(disputed)} disagreed.` : "";
    remark(`Pasted ${counted(ballots.length, "answer")}.${dispute}`);
  };
  useEffect(() => {
    const onPaste = (event: ClipboardEvent) => {
      const [target, text] = [
        event.target as HTMLElement,
        event.clipboardData?.getData("text") ?? "",
      ];
      const from = Number(target.dataset?.server);
      const isOurs = from
        ? /[\n\r\t;,]|\d\s+\d/.test(asciiNumerals(text).trimEnd())
        : !target.closest?.("input, dialog");
      if (!isOurs || pasted) return;
      event.preventDefault();
      const paste = { text, from: from || 1 };
      const ballots = plainBallots(paste, deal.plan);
      if (ballots) take(ballots);
      else setPasted(paste);
    };
    document.addEventListener("paste", onPaste);
    return () => document.removeEventListener("paste", onPaste);
  });

  const box = (server: number) => (
    <label key={server}>
      <span aria-hidden="true">{serverTag(server)}</span>
      <input
        type="text"
        class={classes(
          "control",
          (isMarked ? offKey : slips).includes(server) && "slip",
          disputes.some(({ card }) => card === server) && "disputed",
          nth(texts, server).length > 3 && "long",
        )}
        aria-label={`Answer of server ${server}`}
        aria-invalid={unreadable.includes(server)}
        inputMode="numeric"
        enterKeyHint="next"
        autocomplete="off"
        data-server={server}
        data-typing
        value={nth(texts, server)}
        onFocus={({ currentTarget }) => {
          currentTarget.select();
          setTurn(server);
        }}
        onBlur={() => setUnfinished(0)}
        onInput={({ currentTarget: { value } }) => {
          if (value === "" || /^\p{Nd}{2}$/u.test(value)) setUnfinished(0);
          keep(withCell(all, round, server, value));
        }}
        onKeyDown={({ key, shiftKey, isComposing, currentTarget }) => {
          if (/^[\p{Nd}-]$|Backspace/u.test(key)) setUnfinished(server);
          if (key === "Escape") currentTarget.blur();
          if (key !== "Enter" || isComposing) return;
          setUnfinished(0);
          const boxes = currentTarget.closest("fieldset")?.querySelectorAll("input");
          (boxes?.[server - (shiftKey ? 2 : 0)] ?? currentTarget).select();
          boxes?.[server - (shiftKey ? 2 : 0)]?.focus();
        }}
      />
    </label>
  );

  const hasSide = !presenting.value || hall.value;
  return (
    <>
      <section class={classes("stage card", !hasSide && "whole")} aria-label="Answers">
        <Recovered deal={deal} decoding={decoding} verdict={verdict} />
        <Dots
          {...axes}
          drawing={drawing}
          unnamedFrom={CONTROL_REM}
          label="The answers that are in, and the results"
        >
          {canFlatten &&
            link(prefersRaw ? "Subtract the fit" : "Plot as called", () =>
              setPrefersRaw(!prefersRaw),
            )}
          {mayMark && !isMarked && link("Compare with the key", () => setMarking(true))}
          {link("Paste…", () => setPasted({ text: "" }))}
          {old && link("Put back", () => putBack(old))}
          {countOf([texts]) > 0 && link("Clear", clear)}
        </Dots>
        <PerServer {...axes} label="Answers as they are called out" control={box} />
        {derived.s > 1 && (
          <Choices
            label="Round"
            names={Object.fromEntries(span(1, derived.s).map((one) => [one, `Round ${one}`]))}
            chosen={String(round)}
            choose={(one) => classView.change({ round: Number(one) })}
          />
        )}
        {disputes.length > 0 && <Disputes ballots={disputes} />}
        {isMarked && (
          <p class="aside tone-lie" aria-live="polite">
            The key disagrees with {servers(offKey)}.
          </p>
        )}
        {unreadable.length > 0 && (
          <p role="alert" class="aside tone-lie">
            No whole number from {servers(unreadable)}, so that counts as silence. Type one like 7,
            or leave it blank.
          </p>
        )}
      </section>
      {hasSide && (
        <div class={classes("beside card rows", presenting.value && "inviting")}>
          {hall.value && <Join />}
          {!presenting.value && <Cards deal={deal} server={turn} />}
        </div>
      )}
      {pasted && <Paste {...pasted} n={n} q={q} take={take} onClose={() => setPasted(undefined)} />}
    </>
  );
}
