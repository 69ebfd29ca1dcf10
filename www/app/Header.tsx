// The header, with a tab for each view and the tools that serve them all.
import { canRedo, canUndo, redo, undo } from "../core/scenario/history.ts";
import { currentView, hasParameters, showView, views } from "../core/views.ts";
import {
  dark,
  enterFullScreen,
  isFullScreen,
  openDialog,
  presenting,
  togglePresenting,
  toggleTheme,
} from "../kit/display.ts";
import { Share } from "../kit/documents/Share.tsx";
import { closeDrawer, isDrawerOpen, openDrawer } from "../lecture/editing.ts";
import { Export } from "./export/Export.tsx";
import { Help } from "./Help.tsx";
import { Note } from "./Note.tsx";
import { Panels } from "./Panels.tsx";
import { PaperIndex } from "./PaperIndex.tsx";
import { Tool } from "./Tool.tsx";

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
      <Note />
      <div class="actions">
        <Tool
          icon="paper"
          label="The paper"
          isWorded={!presenting.value}
          onClick={() => openDialog(PaperIndex)}
        />
        {presenting.value ? (
          <>
            <Panels key={view.name} />
            {!isFullScreen.value && document.fullscreenEnabled && (
              <Tool icon="present" label="Full screen" onClick={enterFullScreen} />
            )}
          </>
        ) : (
          <>
            {hasParameters.value && (
              <Tool
                icon="sliders"
                label="Go to the parameters"
                class="control shortcut"
                onClick={() => document.querySelector(".parameters")?.scrollIntoView()}
              />
            )}
            <Tool
              icon="lecture"
              label="Lecture"
              isWorded
              aria-expanded={isDrawerOpen.value}
              onClick={isDrawerOpen.value ? closeDrawer : openDrawer}
            />
            <Tool icon="share" label="Share" isWorded onClick={() => openDialog(Share)} />
            <Tool icon="export" label="Export" isWorded onClick={() => openDialog(Export)} />
          </>
        )}
        <Tool icon="undo" label="Undo" disabled={!canUndo.value} onClick={undo} />
        <Tool icon="redo" label="Redo" disabled={!canRedo.value} onClick={redo} />
        <Tool
          icon="moon"
          label="Dark theme"
          title="Light or dark"
          aria-pressed={dark.value}
          onClick={toggleTheme}
        />
        <Tool
          icon={presenting.value ? "exit" : "present"}
          label={presenting.value ? "Exit" : "Present"}
          isWorded={!presenting.value}
          onClick={togglePresenting}
        />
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
