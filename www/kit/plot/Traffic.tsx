// Animates the messages between a party and the servers.
import { span } from "../../core/helpers/lists.ts";
import { yScale } from "./layout.ts";
import type { PlotProps } from "./Plot.tsx";

const MAX_PACKETS = 40;

type Point = [number, number];

/** The party that talks to the servers, and its messages, which travel once as a step opens. */
export function Traffic(props: PlotProps) {
  const { moment, drawing, layout } = props;
  if (!drawing.traffic) return null;
  const { party, to } = drawing.traffic;
  const y = yScale(props);
  const home: Point = [layout.width - 2.2 * layout.rem, 0.8 * layout.rem];
  const seat = (server: number): Point => [layout.serverX(server), layout.height];
  const servers = span(1, moment.scenario.n);
  const trips = {
    servers: () => servers.map((server) => [home, seat(server)]),
    party: () =>
      servers
        .filter((server) => moment.view.answers[server - 1] !== null)
        .map((server) => [seat(server), home]),
    results: () =>
      drawing.marks
        .filter(({ shape }) => shape === "diamond")
        .map((mark) => [home, [layout.x(mark.point), y(mark.value)]]),
  }[to]();
  const stride = Math.ceil(trips.length / MAX_PACKETS);
  const place = (point?: number[]) => `${point?.[0]}px ${point?.[1]}px`;
  return (
    <div class={`traffic tone-${drawing.tone}`} aria-hidden="true">
      <span class="party aside">
        {party} {{ servers: "sends", party: "receives", results: "decodes" }[to]}
      </span>
      <div key={`${moment.at.phase} ${moment.at.round}`}>
        {trips.map(
          ([from, end], i) =>
            i % stride === 0 && (
              <i
                key={i}
                style={{
                  "--from": place(from),
                  "--to": place(end),
                  "--wait": `${(250 * i) / trips.length}ms`,
                }}
              />
            ),
        )}
      </div>
    </div>
  );
}
