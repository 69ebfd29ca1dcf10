import { Costs } from "../costs/Costs.tsx";
import { Data } from "../data/Data.tsx";
import { Paste } from "../data/table/Paste.tsx";
import { Privacy } from "../privacy/Privacy.tsx";
import { Protocol } from "../protocol/Protocol.tsx";
import { VIEW_NAMES } from "../state/cursor.ts";
import { hasParameters } from "../state/pages.ts";
import { picture, view } from "../state/picture.ts";
import { dialog, embedded, isShown, presenting } from "../state/room.ts";
import { Header } from "./Header.tsx";
import { Keys } from "./Keys.tsx";
import { Note } from "./Note.tsx";
import { Parameters } from "./Parameters.tsx";
import { Share } from "./Share.tsx";
import { Trouble } from "./Trouble.tsx";

const BODIES = { protocol: Protocol, privacy: Privacy, costs: Costs, data: Data };

function View() {
  const {
    overview: { field, candidates },
    scenario,
  } = picture.value;
  const Body = BODIES[view.value];
  return (
    <div
      id={view.value}
      class="view"
      role="tabpanel"
      aria-label={VIEW_NAMES[view.value]}
      style={{ "--digits": String(field.q - 1).length }}
    >
      {isShown("Parameters") && hasParameters.value && (
        <Parameters q={field.q} candidates={candidates} theta={scenario.theta} />
      )}
      <Trouble />
      <Body />
    </div>
  );
}

export function App() {
  return (
    <>
      {embedded && !presenting.value ? <Note /> : <Header />}
      <main>
        {embedded && !presenting.value && <h1 class="spoken">SPPC Lab</h1>}
        <View />
      </main>
      {dialog.value === "share" && <Share />}
      {dialog.value === "paste" && <Paste />}
      {dialog.value === "keys" && <Keys />}
    </>
  );
}
