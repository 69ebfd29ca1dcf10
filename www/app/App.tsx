// The shell around the current view: the header, the parameters, and any dialog.
import { embedded } from "../core/address.ts";
import { shownRun } from "../core/run.ts";
import { currentView, hasParameters } from "../core/views.ts";
import { blanked, dialog, isShown, presenting, printout } from "../kit/display.ts";
import { Printout } from "../kit/documents/Printout.tsx";
import { Meaning } from "../kit/typesetting/Meaning.tsx";
import { Alerts } from "./Alerts.tsx";
import { Header } from "./Header.tsx";
import { Note } from "./Note.tsx";
import { Parameters } from "./Parameters.tsx";

function View() {
  const { name, tab, Body, ignoresScenario, layout } = currentView.value;
  const run = ignoresScenario ? undefined : shownRun.value;
  return (
    <div
      id={name}
      data-view={name}
      data-layout={layout?.()}
      class="view"
      role="tabpanel"
      aria-label={tab}
      style={{ "--digits": run ? String(run.overview.field.q - 1).length : 2 }}
    >
      {run && isShown("Parameters") && hasParameters.value && (
        <Parameters
          q={run.overview.field.q}
          candidates={run.overview.candidates}
          theta={run.scenario.theta}
        />
      )}
      <Alerts />
      <Body />
    </div>
  );
}

/** Any key brings the page back too; see clicker.ts. */
function Blank() {
  const show = () => {
    blanked.value = false;
  };
  return <button type="button" class="blank-screen" aria-label="Show the screen" onClick={show} />;
}

export function App() {
  if (printout.value) return <Printout {...printout.value} />;
  const Open = dialog.value;
  return (
    <>
      {embedded && !presenting.value ? <Note /> : <Header />}
      <main>
        {embedded && !presenting.value && <h1 class="spoken">SPPC Lab</h1>}
        <View />
        <Meaning />
      </main>
      {Open && <Open />}
      {blanked.value && <Blank />}
    </>
  );
}
