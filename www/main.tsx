import "katex/dist/katex.css";
import "./styles/index.css";
import { render } from "preact";
import { followData } from "./data/work.ts";
import { loadWasm } from "./engine/wasm.ts";
import { App } from "./shell/App.tsx";
import { followAddress } from "./state/address.ts";
import { listenToKeys } from "./state/keys.ts";
import { followScenario } from "./state/picture.ts";
import { followRoom } from "./state/room.ts";
import { followSymbols } from "./symbols/Meaning.tsx";

// Until its handler is removed, index.html is set to say that the browser is too old.
if (!("HTMLDialogElement" in window && "ResizeObserver" in window)) throw new Error("Too old");
document.body.onload = null;

// A font that arrived after the first layout would cost a second one.
const fonts = Promise.allSettled([...document.fonts].map((font) => font.load()));
followRoom();
loadWasm().then(
  async () => {
    followScenario();
    followAddress();
    followData();
    listenToKeys();
    followSymbols();
    await fonts;
    render(<App />, document.getElementById("app") as HTMLElement);
  },
  () => document.getElementById("too-old")?.removeAttribute("hidden"),
);
