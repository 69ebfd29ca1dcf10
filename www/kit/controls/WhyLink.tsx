// The link from a page to another that explains it.
import { classes } from "../../core/helpers/words.ts";
import { showPage, views } from "../../core/views.ts";
import { followingInPage } from "./input.ts";

interface Props {
  /** The page that explains, as in a short link: the view's name, a slash and the page's. */
  to: string;
  /** The reader came for that page, so the link stands out. */
  isOffered?: boolean;
}

/** Leads to a page that explains this one, and leaves the reader's run as it is. */
export function WhyLink({ to, isOffered }: Props) {
  const [viewName, page = ""] = to.split("/");
  const view = views.find(({ name }) => name === viewName);
  if (!view) return null;
  const name = `${view.tab}: ${view.nameOf?.(page)}`;
  const follow = followingInPage(() => showPage(view.name, page));
  return (
    <a
      class={classes("control why-link", isOffered && "primary")}
      href={`#${to}`}
      aria-label={`Why? ${name}`}
      onClick={follow}
    >
      <b>Why?</b> <span>{name}</span>
    </a>
  );
}
