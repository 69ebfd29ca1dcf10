// Starts the page that a student opens in a live class.
import "../kit/styles.css";
import "./styles.css";
import { render } from "preact";
import { Phone } from "./Phone.tsx";
import { startWasm } from "./serving.ts";
import { joinClass } from "./session.ts";

const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
document.documentElement.dataset.theme = prefersDark ? "dark" : "light";

startWasm();
const app = document.getElementById("app") as HTMLElement;
app.replaceChildren();
render(<Phone connection={joinClass()} />, app);
