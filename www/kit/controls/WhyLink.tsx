// The link from a page to another that explains it.
import { moveCursor } from "../../core/cursor.ts";
import { wayTo } from "../../core/descriptor.ts";
import { classes } from "../../core/helpers/words.ts";
import { pause } from "../../core/playback.ts";
import { views } from "../../core/views.ts";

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
  const way = view && wayTo(view, page);
  if (!way) return null;
  const name = `${view.tab}: ${view.nameOf?.(page)}`;
  const follow = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    pause();
    moveCursor({ ...way, pick: null });
  };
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
