import "katex/dist/katex.css";
import "./styles/index.css";
import { render } from "preact";
import { loadWasm } from "./engine/engine.ts";
import { App } from "./shell/App.tsx";
import { followAddress } from "./state/address.ts";
import { listenToKeys } from "./state/keys.ts";
import { followScenario } from "./state/picture.ts";
import { followRoom } from "./state/room.ts";

// If anything here throws, #app stays empty and index.html says that the browser is too old.
if (!("HTMLDialogElement" in window && "ResizeObserver" in window)) throw new Error("Too old");
loadWasm();
followRoom();
followScenario();
followAddress();
listenToKeys();
render(<App />, document.getElementById("app") as HTMLElement);
