// Makes an element draggable by mouse, pen or touch.
import { useRef } from "preact/hooks";

/** A press that moves less than this is a click. */
const SLOP_PX = 3;

/** What one press does. It stays the same object throughout, so it can tie a drag's edits together. */
export interface Drag {
  /** The pointer is now so many pixels from where it was pressed. */
  move(by: { x: number; y: number }): void;
  /** The pointer was released without having moved. */
  click?(): void;
}

/**
 * Gives the handlers to put on an element. While it is held, its parent has the attribute
 * `data-dragging`, by which the styles stop marks from gliding after the hand.
 */
export function useDrag(start: () => Drag) {
  const held = useRef<{ drag: Drag; x: number; y: number; hasMoved: boolean } | null>(null);
  const elementOf = (event: Event) => event.currentTarget as HTMLElement;
  return {
    onPointerDown(event: PointerEvent) {
      elementOf(event).setPointerCapture(event.pointerId);
      elementOf(event).parentElement?.toggleAttribute("data-dragging", true);
      held.current = { drag: start(), x: event.clientX, y: event.clientY, hasMoved: false };
    },
    onPointerMove({ clientX, clientY }: PointerEvent) {
      if (!held.current) return;
      const by = { x: clientX - held.current.x, y: clientY - held.current.y };
      held.current.hasMoved ||= Math.hypot(by.x, by.y) >= SLOP_PX;
      if (held.current.hasMoved) held.current.drag.move(by);
    },
    onLostPointerCapture(event: PointerEvent) {
      elementOf(event).parentElement?.removeAttribute("data-dragging");
      if (held.current?.hasMoved === false) held.current.drag.click?.();
      held.current = null;
    },
  };
}
