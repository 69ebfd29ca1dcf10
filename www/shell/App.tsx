import { Costs } from "../costs/Costs.tsx";
import { Data } from "../data/Data.tsx";
import { Paste } from "../data/table/Paste.tsx";
import { Exercises } from "../exercises/Exercises.tsx";
import { Export } from "../export/Export.tsx";
import { Paper } from "../paper/Paper.tsx";
import { Privacy } from "../privacy/Privacy.tsx";
import { Protocol } from "../protocol/Protocol.tsx";
import { VIEW_NAMES } from "../state/cursor.ts";
import { hasParameters, tourStop } from "../state/pages.ts";
import { picture, view } from "../state/picture.ts";
import { dialog, embedded, isShown, paper, presenting } from "../state/room.ts";
import { Meaning } from "../symbols/Meaning.tsx";
import { Tour } from "../tour/Tour.tsx";
import { Header } from "./Header.tsx";
import { Help } from "./Help.tsx";
import { Note } from "./Note.tsx";
import { Parameters } from "./Parameters.tsx";
import { Share } from "./Share.tsx";
import { Trouble } from "./Trouble.tsx";

const BODIES = {
  protocol: Protocol,
  privacy: Privacy,
  costs: Costs,
  data: Data,
  exercises: Exercises,
};
const DIALOGS = { share: Share, export: Export, paste: Paste, help: Help };

function View() {
  const {
    overview: { field, candidates },
    scenario,
  } = picture.value;
  const Body = BODIES[view.value];
  return (
    <div
      id={view.value}
      class={tourStop.value ? "view touring" : "view"}
      role="tabpanel"
      aria-label={VIEW_NAMES[view.value]}
      style={{ "--digits": String(field.q - 1).length }}
    >
      {isShown("Parameters") && hasParameters.value && (
        <Parameters q={field.q} candidates={candidates} theta={scenario.theta} />
      )}
      <Trouble />
      {tourStop.value ? <Tour name={tourStop.value} /> : <Body />}
    </div>
  );
}

export function App() {
  if (paper.value) return <Paper {...paper.value} />;
  const Open = dialog.value && DIALOGS[dialog.value];
  return (
    <>
      {embedded && !presenting.value ? <Note /> : <Header />}
      <main>
        {embedded && !presenting.value && <h1 class="spoken">SPPC Lab</h1>}
        <View />
        <Meaning />
      </main>
      {Open && <Open />}
    </>
  );
}
