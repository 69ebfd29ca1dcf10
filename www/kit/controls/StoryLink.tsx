import "./StoryLink.css";
import { moveCursor } from "../../core/cursor.ts";
import { wayTo } from "../../core/descriptor.ts";
import { classes } from "../../core/helpers/words.ts";
import { pause } from "../../core/playback.ts";
import { views } from "../../core/views.ts";

interface Props {
  scene: string;
  /** The reader came for that scene, so it stands out. */
  isOffered?: boolean;
}

/** Leads to a scene of the first view, and leaves the reader's run as it is. */
export function StoryLink({ scene, isOffered }: Props) {
  const [story] = views;
  const way = story && wayTo(story, scene);
  if (!way) return null;
  const name = `${story.tab}: ${story.whole().nameOf?.(scene)}`;
  const follow = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    pause();
    moveCursor({ ...way, pick: null });
  };
  return (
    <a
      class={classes("control story-link", isOffered && "primary")}
      href={`#${story.name}/${scene}`}
      aria-label={`Why? ${name}`}
      onClick={follow}
    >
      <b>Why?</b> <span>{name}</span>
    </a>
  );
}
