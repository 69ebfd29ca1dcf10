// The descriptor of every view, found as the command is built. The list in www/app needs a browser.
import type { Descriptor } from "../../www/core/descriptor.ts";

const modules = import.meta.glob<Record<string, Descriptor>>("../../www/views/*/descriptor.ts", {
  eager: true,
});

export const DESCRIPTORS = Object.entries(modules).flatMap(
  ([path, exported]) => exported[`${path.split("/").at(-2)}View`] ?? [],
);
