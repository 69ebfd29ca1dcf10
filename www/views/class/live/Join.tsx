// The panel from which students join a live class, and in which the lecturer sees that they have.
import type { ConnectionState } from "../../../core/classroom/connection.ts";
import { counted } from "../../../core/helpers/words.ts";
import { QrCode } from "../../../kit/cards/QrCode.tsx";
import { Choices } from "../../../kit/controls/Choices.tsx";
import { Dialog } from "../../../kit/controls/Dialog.tsx";
import { closeDialog, openDialog } from "../../../kit/display.ts";
import { hostHere } from "./hosting.ts";
import { Phones } from "./Phones.tsx";
import {
  connected,
  hall,
  isKept,
  isOnPhones,
  playOnPhones,
  relay,
  seatedAndHere,
  welcome,
} from "./state.ts";

const WAYS = { hand: "By hand", phones: "Every phone a server" };

const TROUBLES: Partial<Record<ConnectionState, string>> = {
  unreachable:
    "The relay does not answer. Run “sppc class” again as before, and the class will go on. No answer is lost.",
  token:
    "The relay does not know this page’s token. Open the address that it printed after “Lecturer:”.",
  replaced: "This class is now run from another tab.",
};

export function presence(): string {
  if (relay.value?.state.value !== "connected") return "Not connected";
  return `Connected, with ${counted(seatedAndHere.value.length, "phone")}`;
}

/** As a student would type it. The relay finds the class without its code. */
const typeable = (address: string) => address.replace(/^http:\/\/|#.*/g, "");

function LargeCode() {
  const address = welcome.value?.join ?? "";
  return (
    <Dialog title={typeable(address)} onClose={closeDialog}>
      <div data-view="class">
        <div class="large-code">
          <QrCode text={address} label="QR code to join the class" />
          <p>{presence()}</p>
        </div>
      </div>
    </Dialog>
  );
}

function Advice() {
  const state = relay.value?.state.value ?? "connecting";
  const outside = [...connected.value].filter(
    (phone) => !hall.value?.seats.includes(phone) && !hall.value?.removed.includes(phone),
  ).length;
  const trouble =
    TROUBLES[state] ??
    (!isKept.value && "This browser is not storing the class, so do not reload this page.");
  if (trouble) {
    return (
      <p role="alert" class="tone-lie">
        {trouble}{" "}
        {state === "replaced" && (
          <button type="button" class="link" onClick={hostHere}>
            Run it here
          </button>
        )}
      </p>
    );
  }
  if (outside > 0) {
    return (
      <p class="tone-storage">
        {counted(outside, "phone")} cannot join:{" "}
        {hall.value?.isDoorClosed
          ? "the door is closed."
          : "the class is full. Free a seat in Phones…, or let neighbours share."}
      </p>
    );
  }
  if (welcome.value?.isProven === false) {
    return (
      <p class="tone-storage">
        The relay was restarted, so newcomers must scan the code. Open its new “Lecturer:” address,
        and they can type the link again.
      </p>
    );
  }
  if (seatedAndHere.value.length > 0 || !welcome.value) return null;
  return (
    <p class="quiet">
      {welcome.value.isLocal
        ? "Only this computer can join. For phones, run “sppc class --host 0.0.0.0”."
        : "If no phone can open this, the network keeps them apart. Use a hotspot or a tunnel, or print the cards."}
    </p>
  );
}

export function Join() {
  const address = welcome.value?.join;
  const isConnected = relay.value?.state.value === "connected";
  return (
    <section class="join" aria-label="Live class">
      {address && (
        <button
          type="button"
          aria-label="Enlarge the QR code"
          onClick={() => openDialog(LargeCode)}
        >
          <QrCode text={address} label="QR code to join the class" />
        </button>
      )}
      <div>
        {address && (
          <p class="address">
            <a href={address} target="_blank" rel="noreferrer">
              Join
            </a>{" "}
            <b translate={false}>{typeable(address)}</b>
          </p>
        )}
        <p class={isConnected ? "tone-result" : "tone-lie"}>
          {presence()}
          {hall.value?.isDoorClosed && ". The door is closed."}
        </p>
        <button type="button" class="control" onClick={() => openDialog(Phones)}>
          Phones…
        </button>
      </div>
      <Choices
        label="Way to play"
        names={WAYS}
        chosen={isOnPhones.value ? "phones" : "hand"}
        choose={(way) => playOnPhones(way === "phones")}
      />
      <Advice />
    </section>
  );
}
