// Scrolls a list so that its current item is in sight.

/** Centres a hidden descendant in its scroller. Unlike scrollIntoView, it never moves the page. */
export function reveal(scroller: HTMLElement | null, selector: string): void {
  const target = scroller?.querySelector(selector);
  if (!scroller || !target) return;
  const [outer, inner] = [scroller.getBoundingClientRect(), target.getBoundingClientRect()];
  const margin = Number.parseFloat(getComputedStyle(scroller).scrollPaddingLeft) || 0;
  if (inner.left < outer.left + margin || inner.right > outer.right - margin) {
    scroller.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
  }
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    scroller.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
  }
}
