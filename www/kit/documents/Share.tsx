// The dialog that offers a link, an embed code and saved files, and opens such files.
import { useState } from "preact/hooks";
import { sharedAddresses } from "../../core/address.ts";
import { cursor } from "../../core/cursor.ts";
import { openFile, savePage, saveScenario } from "../../core/files.ts";
import { problem } from "../../core/scenario/history.ts";
import { views } from "../../core/views.ts";
import { Copyable } from "../controls/Copyable.tsx";
import { Dialog, dismissDialog } from "../controls/Dialog.tsx";
import { Picker } from "../controls/Picker.tsx";
import { closeDialog } from "../display.ts";
import { SavingHint } from "./SavingHint.tsx";

function embedCode(address: string): string {
  const frame = document.createElement("iframe");
  Object.assign(frame, { width: 1280, height: 640, title: "SPPC Lab" });
  frame.setAttribute("allow", "fullscreen");
  frame.setAttribute("src", address);
  return frame.outerHTML;
}

export function Share() {
  const [isFixed, setFixed] = useState(false);
  const addresses = sharedAddresses(isFixed);
  return (
    <Dialog title="Share, save and open" onClose={closeDialog}>
      {views
        .flatMap((view) => view.secretIn?.(cursor.value) ?? [])
        .map((warning) => (
          <p key={warning} role="alert" class="tone-lie">
            {warning}
          </p>
        ))}
      {problem.value && (
        <p>The settings in the controls cannot run, so these hold the last that could.</p>
      )}
      {addresses ? (
        <>
          <Copyable label="Link" text={addresses.page} />
          <Copyable label="Embed code" text={embedCode(addresses.frame)} />
          <label>
            <input type="checkbox" checked={isFixed} onChange={() => setFixed(!isFixed)} /> As one
            fixed slide, so that the clicker always moves your deck
          </label>
        </>
      ) : (
        <p>
          The site around this page has given it no address, so there is no link to it. To hand the
          run to someone else, save the page.
        </p>
      )}
      {location.protocol === "file:" && (
        <p class="quiet">
          These point at a file on this computer. To hand the run to someone else, save the page.
        </p>
      )}
      <div class="actions">
        <button type="button" class="control" onClick={savePage}>
          Save page
        </button>
        <button type="button" class="control" onClick={saveScenario}>
          Save scenario
        </button>
        <Picker
          label="Scenario file"
          words="Open a file…"
          open={([file]) => file && openFile(file).then(dismissDialog)}
        />
      </div>
      <SavingHint />
      <p class="quiet">
        A saved page is this whole tool in one file, open at this step. Links and files hold the
        seed, and so every secret of the run: keep real data out of them.
      </p>
    </Dialog>
  );
}
