import { attempt } from "./attempt.ts";

/** Such a frame may ignore downloads and printing, and nothing tells the page that it did. */
export const isSandboxed = (): boolean => attempt(() => document.cookie) === undefined;
