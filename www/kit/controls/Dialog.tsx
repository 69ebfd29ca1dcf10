// The modal dialog that Share, Export and Help open in.
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  title: string;
  class?: string;
  onClose(): void;
  children: ComponentChildren;
}

/** Closes the open dialog as its button would, so that the focus returns to where it was. */
export const dismissDialog = () => document.querySelector("dialog")?.close();

export function Dialog({ title, class: name, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      class={name}
      aria-label={title}
      onClose={onClose}
      onPointerDown={(event) => event.target === dialog.current && dismissDialog()}
    >
      <div>
        <div class="dialog-title">
          <h2>{title}</h2>
          <button type="button" class="control" onClick={dismissDialog}>
            Close
          </button>
        </div>
        {children}
      </div>
    </dialog>
  );
}
