// Each card's own link, which needs no relay: any copy of the page opens it.
import { signal } from "@preact/signals";
import Papa from "papaparse";
import { pageAddress } from "../../core/address.ts";
import { writeCardLink } from "../../core/classroom/cardLink.ts";
import { attempt } from "../../core/helpers/attempt.ts";
import { span } from "../../core/helpers/lists.ts";
import { recall, remember } from "../../core/helpers/stored.ts";
import { type Dealt, heldCard } from "./deal.ts";
import { welcome } from "./live/state.ts";

/** The address of a copy of the page that students can reach, as the lecturer gave it. */
export const hostedAt = signal(recall("hosted-at") ?? "");

/** Returns false, and changes nothing, if the text is no web address. An empty text means this page. */
export function setHostedAt(text: string): boolean {
  const url = attempt(() => new URL(text.trim()));
  if (text.trim() && !/^https?:$/.test(url?.protocol ?? "")) return false;
  // A link from Share holds the word after its #.
  hostedAt.value = url?.href.replace(/#.*/s, "") ?? "";
  remember("hosted-at", hostedAt.value || null);
  return true;
}

/** The page that the links open. There is none where a site has given this page no address. */
export function pageForCards(): string | undefined {
  const throughRelay = welcome.value && new URL(".", welcome.value.join).href;
  return hostedAt.value || throughRelay || pageAddress();
}

export const linkToCard = (page: string, deal: Dealt, server: number): string =>
  `${page}#${writeCardLink(heldCard(deal, server))}`;

/** A row for each student, so that the links can be pasted beside a class list. */
export function linksAsCsv(page: string, deal: Dealt, students: number): string {
  const data = span(1, students).map((student) => {
    const server = ((student - 1) % deal.plan.n) + 1;
    return [student, server, linkToCard(page, deal, server)];
  });
  return `${Papa.unparse({ fields: ["student", "card", "link"], data })}\r\n`;
}
