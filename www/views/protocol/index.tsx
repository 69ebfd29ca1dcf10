import { turned } from "../../core/helpers/lists.ts";
import type { View } from "../../core/views.ts";
import { protocolView, tourStop } from "./descriptor.ts";
import { Protocol } from "./Protocol.tsx";
import { goTo, step, togglePlay } from "./stepping.ts";
import { goToStop } from "./tour/journey.ts";
import { STOPS } from "./tour/stops.ts";
import { Tour } from "./tour/Tour.tsx";
import { TourButton } from "./tour/TourButton.tsx";

export const protocol: View = {
  ...protocolView,
  Body: () => (tourStop.value ? <Tour name={tourStop.value} /> : <Protocol />),
  turn(by) {
    const stop = tourStop.value;
    if (!stop) goTo(step.value + by);
    else if (turned(STOPS, stop, by) !== stop) goToStop(turned(STOPS, stop, by));
  },
  // Each stop has settings of its own.
  hasParameters: () => !tourStop.value,
  modifier: () => (tourStop.value ? "touring" : undefined),
  panels: ["Budget", "Working", "Side panel"],
  keys: [{ key: "p", help: "Play or pause", press: () => tourStop.value || togglePlay() }],
  HeaderControl: TourButton,
};
