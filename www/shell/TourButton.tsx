import { isFromLink } from "../state/address.ts";
import { tourStop } from "../state/pages.ts";
import { decline, isNew, leaveTour, startTour } from "../tour/journey.ts";

/** On a first visit it stands out, and covers nothing. Whoever follows a link came for that. */
export function TourButton() {
  const offered = isNew.value && !isFromLink && !tourStop.value;
  return (
    <span class="tour-button">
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
