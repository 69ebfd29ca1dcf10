// The menu in which a lecturer chooses what Present shows.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { currentView, hasParameters } from "../core/views.ts";
import { isShown, togglePanel } from "../kit/display.ts";
import { Tool } from "./Tool.tsx";

/** Present's menu of what to show. */
export function Panels() {
  const panels = [
    ...(hasParameters.value ? ["Parameters"] : []),
    ...(currentView.value.panels ?? []),
  ];
  const [isOpen, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!isOpen) return undefined;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const leave = ({ target }: Event) => menu.current?.contains(target as Node) || setOpen(false);
    const press = (event: KeyboardEvent) => {
      if (["Tab", "Shift", "Enter", " "].includes(event.key)) return;
      // Esc closes the menu and nothing else. A clicker's key turns the page as well.
      if (event.key === "Escape") event.preventDefault();
      menu.current?.querySelector("button")?.focus();
      setOpen(false);
    };
    addEventListener("pointerdown", leave, options);
    addEventListener("focusin", leave, options);
    addEventListener("keydown", press, options);
    return () => listening.abort();
  }, [isOpen]);
  if (panels.length === 0) return null;
  return (
    <div class="panels" ref={menu}>
      <Tool icon="panels" label="Panels" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} />
      {isOpen && (
        <fieldset aria-label="Panels to show">
          {panels.map((panel) => (
            <button
              key={panel}
              type="button"
              aria-pressed={isShown(panel)}
              onClick={() => togglePanel(panel)}
            >
              <span aria-hidden="true">✓</span>
              {panel}
            </button>
          ))}
        </fieldset>
      )}
    </div>
  );
}
