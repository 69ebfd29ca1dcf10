// The controls that set up a class, and print its cards.
import { useState } from "preact/hooks";
import { asciiNumerals, wholeNumber } from "../../core/helpers/numerals.ts";
import { counted } from "../../core/helpers/words.ts";
import { inputError } from "../../core/notices.ts";
import { freshSeed } from "../../core/scenario/edits.ts";
import { Entry } from "../../kit/controls/Entry.tsx";
import { Stepper } from "../../kit/controls/Stepper.tsx";
import { openDialog, showPrintout } from "../../kit/display.ts";
import { Rich } from "../../kit/typesetting/Rich.tsx";
import { action, link } from "./buttons.tsx";
import { pageForCards } from "./cardLinks.ts";
import { currentScenario, dealt, liarsIn, redeal, reseed, setup } from "./deal.ts";
import { LinksDialog } from "./LinksDialog.tsx";
import { dealInPlay, isOnPhones, setServers } from "./live/state.ts";
import { notePrinting, printedOtherwise } from "./printed.ts";
import { cardsDocument, keyDocument } from "./printing.tsx";
import { exposuresOf, summaryOf, summaryOnPhones } from "./summary.ts";
import { countOf, otherClasses } from "./typed.ts";

function Heads() {
  const heads = isOnPhones.value ? dealInPlay.value.plan.n : setup.value.heads;
  const set = (heads = 0) => (isOnPhones.value ? setServers(heads) : redeal({ heads }));
  return (
    <Stepper
      name="Head count of students"
      subject="head count"
      value={heads}
      least={5}
      most={300}
      digits={3}
      commit={(text) => set(wholeNumber(text))}
      move={(by) => set(heads + by)}
    >
      Students
    </Stepper>
  );
}

function Liars() {
  const { mostLiars } = dealt.value;
  const liars = liarsIn(dealt.value);
  const set = (liars = -1) => {
    if (liars >= 0 && liars <= mostLiars) return redeal({ liars });
    inputError.value = `These cards have room for ${counted(mostLiars, "liar")}. Give a whole number up to that.`;
    return false;
  };
  return (
    <Stepper
      name="Liars: cards that say to lie"
      subject="liars"
      value={liars}
      least={0}
      most={mostLiars}
      digits={2}
      commit={(text) => set(wholeNumber(text))}
      move={(by) => set(liars + by)}
    >
      Liars
    </Stepper>
  );
}

function Earlier() {
  const classes = otherClasses.value;
  if (classes.length === 0) return null;
  return (
    <select
      class="control"
      aria-label="Earlier classes"
      value=""
      onChange={({ currentTarget: { selectedIndex } }) =>
        redeal(classes[selectedIndex - 1]?.setup ?? {})
      }
    >
      <option value="">Earlier…</option>
      {classes.map(({ cards, setup: { own, heads, seed }, typed }, i) => (
        <option key={cards} value={i}>
          {own ? "Your scenario" : `${heads} students, ${seed}`}:{" "}
          {counted(countOf(typed), "answer")}
        </option>
      ))}
    </select>
  );
}

function printCards(): void {
  notePrinting();
  showPrintout(cardsDocument(dealt.value, pageForCards()));
}

/** `isReady` enters a word that is still being typed, so that no cards go out without it. */
function PaperControls({ isReady }: { isReady(): boolean }) {
  return (
    <>
      <Liars />
      <span class="control">
        Seed
        <Entry
          aria-label="Seed of the cards"
          value={dealt.value.scenario.seed ?? ""}
          commit={reseed}
        />
      </span>
      {action("Fresh cards", () => reseed(freshSeed()))}
      {setup.value.own !== currentScenario.value &&
        action("Use Protocol’s scenario", () => redeal({ own: currentScenario.value }))}
      <Earlier />
      <div class="actions">
        {action("Card links…", () => isReady() && openDialog(LinksDialog))}
        {action("Print cards", () => isReady() && printCards(), "control primary")}
        {action(
          "Print key",
          () => isReady() && showPrintout(keyDocument(dealt.value, setup.value)),
        )}
      </div>
    </>
  );
}

export function SetupBar() {
  const [deal, { word, own }] = [dealInPlay.value, setup.value];
  // A phone that is a server needs no paper, and its student chooses whether to lie.
  const isByHand = !isOnPhones.value;
  /** A word that is being typed, or was refused. */
  const [draft, setDraft] = useState<string>();
  const settle = () => {
    const playing = isByHand ? undefined : { heads: deal.plan.n, own: "" };
    const isFine = draft === undefined || redeal({ word: asciiNumerals(draft) }, playing);
    if (isFine) setDraft(undefined);
    return isFine;
  };
  const onPaper = printedOtherwise.value;
  return (
    <fieldset class="class-bar" aria-label="The class">
      {own && isByHand ? (
        action("Back to a head count", () => redeal({ own: "" }))
      ) : (
        <>
          <Heads />
          <label class="control">
            Hidden word
            <input
              type="password"
              aria-label="Hidden word or number"
              aria-invalid={draft !== undefined && inputError.value !== null}
              autocomplete="off"
              placeholder="surprise"
              data-typing
              value={draft ?? word}
              onInput={({ currentTarget: { value } }) => setDraft(value)}
              onBlur={settle}
              onKeyDown={(event) => {
                // Its letters and digits are not the page's shortcuts.
                if (!event.key.startsWith("Page")) event.stopPropagation();
                if (event.key === "Escape") setDraft(undefined);
                if (event.key === "Enter" || event.key.startsWith("Page")) settle();
              }}
            />
          </label>
        </>
      )}
      {isByHand && <PaperControls isReady={() => Boolean(own) || settle()} />}
      <p class="quiet">
        <Rich text={isByHand ? `${summaryOf(deal)} ${exposuresOf(deal)}` : summaryOnPhones(deal)} />
      </p>
      {onPaper && isByHand && (
        <p class="tone-lie" aria-live="polite">
          These are not the cards that were last printed. For an absence, just leave a blank.{" "}
          {link("Back to the printed cards", () => redeal(onPaper))}
        </p>
      )}
      {deal.caveat && (
        <p role="alert" class="tone-lie">
          {deal.caveat}
        </p>
      )}
    </fieldset>
  );
}
