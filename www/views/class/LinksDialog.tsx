// The dialog that saves the cards' links, and says where they lead.
import { useState } from "preact/hooks";
import { isOnThisComputer } from "../../core/address.ts";
import { download } from "../../core/files.ts";
import { Dialog } from "../../kit/controls/Dialog.tsx";
import { Entry } from "../../kit/controls/Entry.tsx";
import { closeDialog } from "../../kit/display.ts";
import { SavingHint } from "../../kit/documents/SavingHint.tsx";
import { hostedAt, linksAsCsv, pageForCards, setHostedAt } from "./cardLinks.ts";
import { dealt, setup } from "./deal.ts";
import { hall } from "./live/state.ts";
import { notePrinting } from "./printed.ts";

export function LinksDialog() {
  const [page, deal] = [pageForCards(), dealt.value];
  const [isRefused, setRefused] = useState(false);
  const commit = (text: string) => {
    const isTaken = setHostedAt(text);
    setRefused(!isTaken);
    return isTaken;
  };
  const save = () => {
    if (!page) return;
    notePrinting();
    const students = setup.value.own ? deal.plan.n : Math.max(deal.plan.n, setup.value.heads);
    download("sppc-card-links.csv", "text/csv", linksAsCsv(page, deal, students));
  };
  return (
    <Dialog title="A link for each card" onClose={closeDialog}>
      <p>
        Each card has a link that holds that card alone. It is printed on the card as a QR code, and
        the CSV has one for each student, for a mail merge.
      </p>
      <div class="copyable">
        {/* biome-ignore lint/a11y/noLabelWithoutControl: Entry is an input */}
        <label>
          Address at which students can open SPPC Lab
          <Entry
            class="control"
            value={hostedAt.value}
            placeholder={page}
            mayBeEmpty
            commit={commit}
          />
        </label>
      </div>
      {isRefused ? (
        <p role="alert" class="tone-lie">
          That is no web address. Give one that starts with https://, or leave the box empty.
        </p>
      ) : (
        (!page || isOnThisComputer(page)) && (
          <p class="tone-storage">
            No phone can open this copy of the page. Put the page on a course site, and give its
            address here. Do not use a saved page, which holds your word.
          </p>
        )
      )}
      <div class="actions">
        <button type="button" class="control primary" disabled={!page} onClick={save}>
          Save links as CSV
        </button>
      </div>
      <SavingHint />
      {!hall.value && (
        <p class="quiet">
          For phones that also send their answers, run <code>sppc class</code> in a terminal.
        </p>
      )}
    </Dialog>
  );
}
