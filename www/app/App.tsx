// The shell around the current view: the header, the parameters, and any dialog.
import { embedded } from "../core/address.ts";
import { shownRun } from "../core/run.ts";
import { currentView, hasParameters } from "../core/views.ts";
import { blanked, dialog, isShown, presenting, printout } from "../kit/display.ts";
import { Printout } from "../kit/documents/Printout.tsx";
import { Meaning } from "../kit/typesetting/Meaning.tsx";
import { Drawer } from "../lecture/drawer/Drawer.tsx";
import { isDrawerOpen } from "../lecture/editing.ts";
import { type Giving, giving } from "../lecture/giving/giving.ts";
import { OnScreen } from "../lecture/giving/OnScreen.tsx";
import { isPosing } from "../lecture/pictures/posing.ts";
import { showings } from "../lecture/showing.ts";
import { Alerts } from "./Alerts.tsx";
import { Header } from "./Header.tsx";
import { Note } from "./Note.tsx";
import { Parameters } from "./Parameters.tsx";
import { SlideBar } from "./SlideBar.tsx";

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

function Page() {
  const isBare = embedded && !presenting.value;
  return (
    <>
      {isBare ? <Note /> : <Header />}
      <main>
        {isBare && <h1 class="spoken">SPPC Lab</h1>}
        <View key={showings.value} />
        <Meaning />
      </main>
      {isDrawerOpen.value && !presenting.value && !embedded && <Drawer />}
    </>
  );
}

function GivenSlide({ now }: { now: Giving }) {
  return (
    <>
      <SlideBar now={now} />
      <main class="giving">
        <OnScreen now={now}>
          <View key={showings.value} />
        </OnScreen>
        <Meaning />
      </main>
    </>
  );
}

export function App() {
  if (printout.value) return <Printout {...printout.value} />;
  const Open = dialog.value;
  return (
    <>
      {giving.value ? <GivenSlide now={giving.value} /> : <Page />}
      {Open && <Open />}
      {blanked.value && <Blank />}
    </>
  );
}

/** All that the hidden frame shows, in which pictures of slides are drawn. */
export const Posed = () => <main>{isPosing.value && <View />}</main>;
