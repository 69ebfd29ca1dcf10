// The three engines behind one small interface: open(url), evaluate(fn), click(css), press(key).
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import puppeteer from "puppeteer-core";
import { findFirefox, launchChromium } from "../../scripts/lib/browsers.ts";
import { eventually } from "./eventually.js";

const viewport = { width: 1280, height: 720 };

/** Playwright and Puppeteer agree on this much. */
const drive = (browser, page) => ({
  open: (url) => page.goto(url),
  evaluate: (read) => page.evaluate(read),
  click: (css) => page.click(css),
  press: (key) => page.keyboard.press(key),
  screenshot: () => page.screenshot(),
  close: () => browser.close(),
});

export async function chromium() {
  const browser = await launchChromium();
  return drive(browser, await browser.newPage({ viewport }));
}

export async function firefox(extraPrefsFirefox = {}) {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    defaultViewport: viewport,
    extraPrefsFirefox,
    timeout: 120_000,
  });
  return drive(browser, await browser.newPage());
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

const WEBDRIVER_KEYS = { ArrowRight: "\ue014", End: "\ue010", Enter: "\ue007" };

export async function webkit() {
  const port = await freePort();
  const driver = spawn(
    "xvfb-run",
    ["-a", "-s", "-screen 0 1400x900x24", "WebKitWebDriver", `--port=${port}`],
    { detached: true, stdio: "ignore" },
  );
  const stop = () => process.kill(-driver.pid);
  const call = async (path, body, method = body ? "POST" : "GET") => {
    const reply = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await reply.json();
    if (!reply.ok) throw new Error(`WebKit: ${value.error} ${value.message}`);
    return value;
  };
  const binary = readdirSync("/usr/lib")
    .flatMap((arch) =>
      ["4.1", "4.0"].map((api) => `/usr/lib/${arch}/webkit2gtk-${api}/MiniBrowser`),
    )
    .find(existsSync);
  const alwaysMatch = {
    "webkitgtk:browserOptions": { binary, args: ["--automation", "--geometry=1280x760"] },
  };
  const { sessionId } = await eventually(() => call("/status"))
    .then(() => call("/session", { capabilities: { alwaysMatch } }))
    .catch((error) => {
      stop();
      throw error;
    });
  const session = (path, ...rest) => call(`/session/${sessionId}${path}`, ...rest);
  return {
    open: (url) => session("/url", { url }),
    evaluate: (read) => session("/execute/sync", { script: `return (${read})()`, args: [] }),
    click: async (value) => {
      // The page draws itself some time after it has loaded, and this driver does not wait.
      const found = await eventually(() => session("/element", { using: "css selector", value }));
      const [element] = Object.values(found);
      await session(`/element/${element}/click`, {});
    },
    press: (key) => {
      const actions = ["keyDown", "keyUp"].map((type) => ({
        type,
        value: WEBDRIVER_KEYS[key] ?? key,
      }));
      return session("/actions", { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    screenshot: async () => Buffer.from(await session("/screenshot"), "base64"),
    close: () => session("", undefined, "DELETE").finally(stop),
  };
}
