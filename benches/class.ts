// A live class under load: a round beside a bare Socket.IO echo, the projector's frames, and the relay's memory.
import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "playwright-core";
import { io } from "socket.io-client";
import { ensureChromium, launchChromium } from "../scripts/lib/browsers.ts";
import { launchRelay, type RunningRelay, StandIn } from "../scripts/lib/classroom.ts";
import { MOST_PHONES } from "../www/core/classroom/messages.ts";
import { span } from "../www/core/helpers/lists.ts";
import { median, spread, versus } from "./timing.ts";

const [WARM_UPS, ROUNDS] = [5, 30];
/** Each sample starts with all the processes at rest. */
const REST_MS = 250;
/** A real class takes seconds to choose. Its answers are spread over this long. */
const TRICKLE_MS = 3000;

interface Watched {
  /** From the press until the page holds the decoded word, with every answer counted. */
  decoded: number;
  /** From the press to the end of the frame that shows it. */
  painted: number;
  /** The time from each frame to the next. */
  gaps: number[];
}

/** A string, since the function that tsx would make of it needs tsx's helpers. */
const watchRound = (page: Page, count: number): Promise<Watched> =>
  page.evaluate(`new Promise((done) => requestAnimationFrame(() => {
    const wanted = /^3 of 3 recovered.*${count} of ${count} answers/s;
    const [start, gaps] = [performance.now(), []];
    const status = document.querySelector("[role=status]");
    let [last, decoded] = [start, 0];
    new MutationObserver((_, observer) => {
      if (!wanted.test(status.textContent)) return;
      decoded = performance.now() - start;
      observer.disconnect();
    }).observe(status, { subtree: true, characterData: true });
    const look = () => {
      gaps.push(performance.now() - last);
      last = performance.now();
      if (!decoded) requestAnimationFrame(look);
      else setTimeout(() => done({ decoded, painted: performance.now() - start, gaps }));
    };
    [...document.querySelectorAll("button")].find((one) => one.textContent === "Send the queries").click();
    requestAnimationFrame(look);
  }))`);

function megabytes({ child }: RunningRelay): string {
  const kilobytes = execFileSync("ps", ["-o", "rss=", "-p", String(child.pid)]);
  return `${Math.round(Number(kilobytes) / 1000)} MB`;
}

/** The same trip as a round's, with no work on the way: out to every client, and back. */
async function startEcho(count: number, payload: unknown) {
  const server = fork("benches/peers/echo.ts", { execArgv: ["--import=tsx"] });
  const [port] = await once(server, "message");
  const clients = span(1, count).map(() =>
    io(`http://127.0.0.1:${port}`, { transports: ["websocket"], forceNew: true }),
  );
  for (const client of clients) client.on("echo", (message) => client.emit("echo", message));
  await Promise.all(clients.map((one) => new Promise<void>((done) => one.once("connect", done))));
  return {
    async time(): Promise<number> {
      server.send({ payload });
      return (await once(server, "message"))[0];
    },
    stop() {
      for (const client of clients) client.disconnect();
      server.kill();
    },
  };
}

async function benchHall(page: Page, count: number): Promise<void> {
  const relay = await launchRelay();
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  const lieOf = (i: number) => (i % 10 === 0 ? 1 + ((i * i) % 23) : 0);
  const empty = megabytes(relay);
  await page.goto(relay.address);
  await press("Every phone a server");
  const phones = span(1, count).map(() => new StandIn(relay.origin));
  await page.getByText(`Connected, with ${count} phones`).waitFor();
  const seated = megabytes(relay);

  for (const [i, phone] of phones.entries()) phone.lie = lieOf(i);
  await watchRound(page, count);
  const echo = await startEcho(count, phones[0]?.situation);
  const [rounds, echoes]: [Watched[], number[]] = [[], []];
  for (const _ of span(1, WARM_UPS + ROUNDS)) {
    await press("New round");
    await sleep(REST_MS);
    rounds.push(await watchRound(page, count));
    await sleep(REST_MS);
    echoes.push(await echo.time());
  }
  echo.stop();
  const [timed, bare] = [rounds.slice(WARM_UPS), echoes.slice(WARM_UPS)];
  const ours = timed.map(({ decoded }) => decoded);

  await press("New round");
  for (const phone of phones) phone.lie = null;
  const trickling = watchRound(page, count);
  for (const [i, phone] of phones.entries()) {
    await sleep(TRICKLE_MS / count);
    phone.choose(lieOf(i));
  }
  const { gaps } = await trickling;

  const line = (name: string, figures: string) => console.log(`${name.padEnd(40)} ${figures}`);
  const frames = (all: number[]) => `${spread(all)}, longest ${Math.max(...all).toFixed(0)} ms`;
  versus(`A round of ${count} phones`, median(ours), "bare echo", median(bare));
  line("  the rounds", spread(ours));
  line("  the rounds, until painted", spread(timed.map(({ painted }) => painted)));
  line("  the echoes", spread(bare));
  line("  frames, with all answering at once", frames(timed.flatMap((one) => one.gaps)));
  line("  frames, with answers over 3 s", frames(gaps));
  line(
    "  the relay's memory",
    `${empty} empty, ${seated} seated, ${megabytes(relay)} after all that`,
  );
  for (const { socket } of phones) socket.disconnect();
  await relay.kill();
}

export async function benchClass(): Promise<void> {
  ensureChromium();
  const browser = await launchChromium({ light: true });
  for (const count of [30, MOST_PHONES]) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await benchHall(page, count);
    await page.close();
  }
  await browser.close();
}
