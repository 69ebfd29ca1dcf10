// Opens an address in the user's browser.
import { spawn } from "node:child_process";

export function openInBrowser(url: string): void {
  const systems: Record<string, string[]> = { darwin: ["open"], win32: ["cmd", "/c", "start", ""] };
  const { BROWSER } = process.env;
  if (BROWSER === "none") return;
  const [program = "xdg-open", ...args] = BROWSER ? [BROWSER] : (systems[process.platform] ?? []);
  const giveUp = () => console.log("No browser opened, so open that address yourself.");
  spawn(program, [...args, url], { stdio: "ignore", detached: true })
    .on("error", giveUp)
    .on("exit", (code) => code && giveUp())
    .unref();
}
