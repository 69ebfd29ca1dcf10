// Finds the browsers that tests drive, installing Debian's where they are missing.
import { existsSync } from "node:fs";
import { type Browser, chromium } from "playwright-core";
import { installPackages, onPath } from "./system.ts";

const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

function findChromium(): string | undefined {
  const installed = ["chromium", "chromium-browser", "google-chrome"].map(onPath);
  return [process.env.CHROMIUM, ...installed, MAC_CHROME].find((path) => path && existsSync(path));
}

export function findFirefox(): string | undefined {
  return onPath("firefox-esr") ?? onPath("firefox");
}

export function ensureChromium(): void {
  if (findChromium()) return;
  const elsewhere = "Install Chrome or Chromium, and set CHROMIUM to its path.";
  installPackages(["chromium", "fonts-liberation", "fonts-dejavu-core"], elsewhere);
}

export function ensureOtherEngines(): void {
  const missing = [
    ...(findFirefox() ? [] : ["firefox-esr"]),
    ...(onPath("WebKitWebDriver") ? [] : ["webkit2gtk-driver"]),
    ...(onPath("xvfb-run") && onPath("xauth") ? [] : ["xvfb", "xauth"]),
  ];
  if (missing.length > 0) installPackages(missing, `Install ${missing.join(", ")}.`);
}

/** A browser that makes no request of its own. */
export function launchChromium(): Promise<Browser> {
  const quiet = ["background-networking", "component-update", "sync", "quic"];
  return chromium.launch({
    executablePath: findChromium(),
    // Scroll bars take room, so tests and pictures should have them.
    ignoreDefaultArgs: ["--hide-scrollbars"],
    args: [...quiet.map((feature) => `--disable-${feature}`), "--no-first-run"],
  });
}
