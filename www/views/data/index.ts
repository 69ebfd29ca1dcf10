// The view Your data, which runs the scheme on the user's table or pictures.
import "./styles.css";
import type { View } from "../../core/views.ts";
import { Data, NAMES } from "./Data.tsx";
import { dataView } from "./descriptor.ts";
import { ownPictures, ownTable } from "./sources.ts";
import { dataQueue, followData, stop } from "./work.ts";

export const data: View = {
  ...dataView,
  Body: Data,
  nameOf: (page) => NAMES[page as keyof typeof NAMES],
  hasOwnFiles: true,
  leftOutOfLink: () =>
    ownTable.value || ownPictures.value.length > 0
      ? "A slide never holds your own data. Once the page is closed, it shows the sample."
      : undefined,
  figures: [".gallery"],
  work: { progress: dataQueue.progress, cancel: stop },
  onStart: followData,
};
