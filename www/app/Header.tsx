import "./Header.css";
import type { ButtonHTMLAttributes } from "preact";
import { canRedo, canUndo, redo, undo } from "../core/scenario/history.ts";
import { currentView, hasParameters, showView, views } from "../core/views.ts";
import {
  dark,
  isShown,
  openDialog,
  presenting,
  togglePanel,
  togglePresenting,
  toggleTheme,
} from "../kit/display.ts";
import { Share } from "../kit/documents/Share.tsx";
import { Export } from "./export/Export.tsx";
import { Help } from "./Help.tsx";
import { Note } from "./Note.tsx";

const ICONS = {
  undo: "M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9",
  redo: "m13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3",
  moon: "M17 12A7.5 7.5 0 1 1 8 3a6.5 6.5 0 0 0 9 9z",
};

type IconButtonProps = ButtonHTMLAttributes<HTMLButtonElement> & {
  icon: keyof typeof ICONS;
  label: string;
};

function IconButton({ icon, label, ...rest }: IconButtonProps) {
  return (
    <button type="button" class="control" aria-label={label} title={label} {...rest}>
      <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );
}

export function Header() {
  const view = currentView.value;
  return (
    <header class="header">
      <h1>SPPC Lab</h1>
      <div role="tablist" aria-label="Views">
        {views.map(({ name, tab }) => (
          <button
            key={name}
            type="button"
            role="tab"
            aria-selected={name === view.name}
            aria-controls={name === view.name ? name : undefined}
            onClick={() => showView(name)}
          >
            {tab}
          </button>
        ))}
      </div>
      {presenting.value && hasParameters.value && (
        <fieldset class="panel-toggles" aria-label="Panels to show">
          {["Parameters", ...(view.panels ?? [])].map((panel) => (
            <button
              key={panel}
              type="button"
              class="pill"
              aria-pressed={isShown(panel)}
              onClick={() => togglePanel(panel)}
            >
              {panel}
            </button>
          ))}
        </fieldset>
      )}
      <Note />
      {!presenting.value && (
        <div class="actions kit">
          <button type="button" class="control" onClick={() => openDialog(Share)}>
            Share
          </button>
          <button type="button" class="control" onClick={() => openDialog(Export)}>
            Export
          </button>
          {hasParameters.value && (
            <button
              type="button"
              class="link"
              onClick={() => document.querySelector(".parameters")?.scrollIntoView()}
            >
              Parameters ↓
            </button>
          )}
        </div>
      )}
      <div class="actions">
        <IconButton icon="undo" label="Undo" disabled={!canUndo.value} onClick={undo} />
        <IconButton icon="redo" label="Redo" disabled={!canRedo.value} onClick={redo} />
        <IconButton
          icon="moon"
          label="Dark theme"
          title="Light or dark"
          aria-pressed={dark.value}
          onClick={toggleTheme}
        />
        <button type="button" class="control" onClick={togglePresenting}>
          {presenting.value ? "Exit" : "Present"}
        </button>
        <button
          type="button"
          class="control"
          aria-label="? Symbols and keys"
          title="Symbols and keys"
          onClick={() => openDialog(Help)}
        >
          ?
        </button>
      </div>
    </header>
  );
}
