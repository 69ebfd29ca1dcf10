// The menu of ready scenarios, which also leads to the ladder and to the scenarios set aside.
import { computed } from "@preact/signals";
import { moveCursor } from "../core/cursor.ts";
import { climbTo, ladder } from "../core/ladder.ts";
import { remark } from "../core/notices.ts";
import { scenariosAside, takeBack } from "../core/scenario/aside.ts";
import { load } from "../core/scenario/edits.ts";
import { settings } from "../core/scenario/history.ts";
import { PRESETS, presetOf } from "../core/scenario/presets.ts";
import { views } from "../core/views.ts";

const LADDER = "The ladder";

const rung = computed(() => ladder.value.rung);

function choosePreset(name: string): void {
  load(PRESETS[name]);
  // A liar is worth following; failing that, the last server, which never holds plain noise.
  const liar = PRESETS[name]?.faults?.find(({ kind }) => kind === "byzantine");
  moveCursor({ pick: null, server: liar?.server ?? PRESETS[name]?.n });
  for (const view of views) view.onPreset?.(name);
  remark(null);
}

/** A scenario that was set aside goes by its place in that list. */
function choose(option: string): void {
  const own = scenariosAside.value[Number(option)];
  if (own) takeBack(own);
  else if (option === LADDER) climbTo(1);
  else choosePreset(option);
}

export function Presets() {
  const preset = presetOf(settings.value);
  return (
    <select
      class="control"
      aria-label="Preset"
      value={preset ?? ""}
      onChange={({ currentTarget }) => choose(currentTarget.value)}
    >
      {!preset && <option value="">{rung.value ? `Rung ${rung.value}` : "Your settings"}</option>}
      {[...Object.keys(PRESETS), LADDER].map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
      {scenariosAside.value.length > 0 && (
        <optgroup label="Set aside for you">
          {scenariosAside.value.map(({ n, k }, i) => (
            <option key={i} value={i}>{`Your N = ${n}, K = ${k}`}</option>
          ))}
        </optgroup>
      )}
    </select>
  );
}
