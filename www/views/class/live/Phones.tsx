// The dialog in which the lecturer closes the door, and removes a phone.
import { useState } from "preact/hooks";
import { classes, counted, serverTag } from "../../../core/helpers/words.ts";
import { Dialog } from "../../../kit/controls/Dialog.tsx";
import { Scrolling } from "../../../kit/controls/Scrolling.tsx";
import { closeDialog } from "../../../kit/display.ts";
import { action } from "../buttons.tsx";
import { idlePhones, roundIn, serverAt } from "./hall.ts";
import {
  connected,
  dealInPlay,
  freeIdleSeats,
  hall,
  readmitRemoved,
  removePhone,
  setDoor,
  startOver,
} from "./state.ts";

export function Phones() {
  const [isDoubting, setDoubting] = useState(false);
  const now = hall.value;
  if (!now) return null;
  const idle = idlePhones(now, connected.value).length;
  const answers = new Map(roundIn(now).replies.map(({ phone, value }) => [phone, value]));
  const rows = now.seats.flatMap((phone, seat) => {
    if (!phone) return [];
    const [server, isHere] = [
      serverAt(now, seat, dealInPlay.value.plan.n),
      connected.value.has(phone),
    ];
    return (
      <tr key={phone} class={classes(!isHere && "quiet")}>
        <td>{seat + 1}</td>
        <td>{server ? serverTag(server) : "none yet"}</td>
        <td>{isHere ? "connected" : "absent"}</td>
        <td>{answers.get(phone) ?? "–"}</td>
        <td>
          <button
            type="button"
            class="link"
            aria-label={`Remove phone ${seat + 1}`}
            onClick={() => removePhone(phone)}
          >
            Remove
          </button>
        </td>
      </tr>
    );
  });
  return (
    <Dialog title="Phones" onClose={closeDialog}>
      <div data-view="class">
        <div class="actions">
          {action(now.isDoorClosed ? "Open the door" : "Close the door", () =>
            setDoor(!now.isDoorClosed),
          )}
          {idle > 0 &&
            action(
              `Free the seat${idle > 1 ? "s" : ""} of ${counted(idle, "absent phone")}`,
              freeIdleSeats,
            )}
          {now.removed.length > 0 &&
            action(`Let ${counted(now.removed.length, "removed phone")} back in`, readmitRemoved)}
          {isDoubting
            ? action("Yes, forget every seat and answer", () => {
                startOver();
                setDoubting(false);
              })
            : action("Start over", () => setDoubting(true))}
        </div>
        <p class="aside quiet">
          A closed door keeps new phones out, and lets those below come back. Removing a phone also
          removes its answer.
        </p>
        {rows.length > 0 && (
          <Scrolling class="seated scroller" label="The phones">
            <table aria-label="Phones in the class">
              <thead>
                <tr>
                  {["Phone", "Server", "Now", "Answer"].map((head) => (
                    <th key={head} scope="col">
                      {head}
                    </th>
                  ))}
                  <td />
                </tr>
              </thead>
              <tbody>{rows}</tbody>
            </table>
          </Scrolling>
        )}
      </div>
    </Dialog>
  );
}
