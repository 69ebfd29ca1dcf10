// The row of tiles under a drawing's axis.
import { classes } from "../../core/helpers/words.ts";
import { Rich } from "../typesetting/Rich.tsx";
import type { Post } from "./drawing.ts";
import type { Geometry } from "./geometry.ts";

/** The tiles along the axis: servers, and the names of the other points. */
export function Posts({ posts, geometry }: { posts: Post[]; geometry: Geometry }) {
  const { x, column, rem } = geometry;
  const width = Math.min(column - 2, 4.6 * rem);
  return (
    <div class={classes("posts", width < 3 * rem && "tight", width < 1.5 * rem && "crowded")}>
      {posts.map(({ point, kind, name, tone, look, label, isPressed, press }) => {
        const shared = {
          class: classes("post", `tone-${tone}`, look),
          style: { width: `${width}px`, transform: `translateX(${x(point) - width / 2}px)` },
        };
        const words = (
          <>
            {width > 2 * rem && <small>{kind}</small>}{" "}
            {width > rem && (
              <b>
                <Rich text={name} />
              </b>
            )}
          </>
        );
        return press ? (
          <button
            key={point}
            type="button"
            {...shared}
            aria-label={label}
            aria-pressed={isPressed}
            onClick={press}
          >
            {words}
          </button>
        ) : (
          <span key={point} {...shared}>
            {words}
          </span>
        );
      })}
    </div>
  );
}
