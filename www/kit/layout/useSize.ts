// Measures an element, and renders again when its size changes.
import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { isSame } from "../../core/helpers/same.ts";

export interface Size {
  width: number;
  height: number;
  /** Pixels in a rem, which grows with the window. */
  rem: number;
}

export function useSize(element: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  const measure = () => {
    if (!element.current) return;
    const { clientWidth: width, clientHeight: height } = element.current;
    const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    const now = { width, height, rem };
    setSize((old) => (isSame(old, now) ? old : now));
  };
  useLayoutEffect(() => {
    // A frame later, since drawing at the new size may resize the target again.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element]);
  // Twice before the first paint: what is drawn at the first size takes room of its own.
  useLayoutEffect(measure, [size === undefined]);
  return size;
}
