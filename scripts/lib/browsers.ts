// Finds the browsers that tests drive, installing Debian's where they are missing.
import { existsSync } from "node:fs";
import { type Browser, chromium } from "playwright-core";
import { canInstall, installPackages, onPath } from "./system.ts";

const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

/** Chromium's engine with no browser around it. It opens a page in about half the time. */
const SHELL = "chromium-headless-shell";
const FONTS = ["fonts-liberation", "fonts-dejavu-core"];

const findShell = () => (process.env.CHROMIUM ? undefined : onPath(SHELL));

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
  installPackages(["chromium", ...FONTS], elsewhere);
}

export function ensureLightChromium(): void {
  if (findShell()) return;
  if (!process.env.CHROMIUM && canInstall(SHELL)) installPackages([SHELL, ...FONTS], "");
  else ensureChromium();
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
export function launchChromium({ light = false } = {}): Promise<Browser> {
  // Without a graphics card, the GPU process only emulates one, at a cost.
  const quiet = [
    "background-networking",
    "component-update",
    "sync",
    "quic",
    ...(light ? ["gpu"] : []),
  ];
  return chromium.launch({
    executablePath: (light && findShell()) || findChromium(),
    // Scroll bars take room, so tests and pictures should have them.
    ignoreDefaultArgs: ["--hide-scrollbars"],
    args: [...quiet.map((feature) => `--disable-${feature}`), "--no-first-run"],
  });
}
