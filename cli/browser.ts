// Opens an address in the user's browser.
import { spawn } from "node:child_process";

export function openInBrowser(url: string): void {
  const { BROWSER } = process.env;
  if (BROWSER === "none") return;
  const systems: Record<string, string[]> = {
    darwin: ["open", url],
    // cmd would take an & for the start of another command.
    win32: ["cmd", "/c", "start", "", url.replaceAll("&", "^&")],
  };
  const usual = systems[process.platform] ?? ["xdg-open", url];
  const [program = "", ...args] = BROWSER ? [BROWSER, url] : usual;
  const giveUp = () => console.log("No browser opened, so open that address yourself.");
  spawn(program, args, { stdio: "ignore", detached: true })
    .on("error", giveUp)
    .on("exit", (code) => code && giveUp())
    .unref();
}
