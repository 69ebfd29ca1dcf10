import "./TourButton.css";
import { isFromLink } from "../../../core/address.ts";
import { tourStop } from "../descriptor.ts";
import { decline, isNew, leaveTour, startTour } from "./journey.ts";

/** On a first visit it stands out, and covers nothing. Whoever follows a link came for that. */
export function TourButton() {
  const offered = isNew.value && !isFromLink && !tourStop.value;
  return (
    <span class="tour-button" data-view="protocol">
      {offered && <span>New here?</span>}
      <button
        type="button"
        class={offered ? "control primary" : "control"}
        aria-pressed={tourStop.value !== null}
        onClick={tourStop.value ? leaveTour : startTour}
      >
        Tour
      </button>
      {offered && (
        <button
          type="button"
          class="dismiss"
          aria-label="No thanks"
          title="No thanks"
          onClick={decline}
        >
          ×
        </button>
      )}
    </span>
  );
}
