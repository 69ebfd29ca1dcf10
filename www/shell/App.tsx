import { Protocol } from "../protocol/Protocol.tsx";
import { dialog, embedded, presenting } from "../state/room.ts";
import { Header } from "./Header.tsx";
import { Keys } from "./Keys.tsx";
import { Note } from "./Note.tsx";
import { Share } from "./Share.tsx";

export function App() {
  return (
    <>
      {embedded && !presenting.value ? <Note /> : <Header />}
      <main>
        {embedded && !presenting.value && <h1 class="spoken">SPPC Lab</h1>}
        <Protocol />
      </main>
      {dialog.value === "share" && <Share />}
      {dialog.value === "keys" && <Keys />}
    </>
  );
}
