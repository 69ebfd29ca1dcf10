// The page that runs the scheme on pictures.
import { batch } from "@preact/signals";
import { useRef } from "preact/hooks";
import { cursor } from "../../../core/cursor.ts";
import { nth } from "../../../core/helpers/lists.ts";
import { reshape } from "../../../core/scenario/edits.ts";
import { runnable } from "../../../core/scenario/history.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import { Chooser } from "../../../kit/controls/Chooser.tsx";
import { Picker } from "../../../kit/controls/Picker.tsx";
import { ALLOW_READS, SCRAMBLED } from "../../../kit/documents/readback.ts";
import { useSize } from "../../../kit/layout/useSize.ts";
import { Rich } from "../../../kit/typesetting/Rich.tsx";
import { EXACT, WRONG } from "../compute.ts";
import { FunctionBox, RefusalAlert, ServerRow } from "../controls.tsx";
import { dataView } from "../descriptor.ts";
import { Report } from "../Report.tsx";
import { conductOf, dataScenario, pictureFormula } from "../settings.ts";
import { frames, openPictures, ownPictures, pictures, readAgain, reads } from "../sources.ts";
import { pictureRun, preview, sliding } from "../work.ts";
import { Frame } from "./Frame.tsx";
import { Save } from "./Save.tsx";

/** A slider that has rested this long gets its picture at full size. */
const REST_MS = 200;

function Recipe({ formula }: { formula: string }) {
  const { recipe, percent } = dataView.now();
  const rest = useRef<number>(undefined);
  const slide = (percent: number) => {
    batch(() => {
      sliding.value = true;
      dataView.change({ recipe: "blend", percent });
    });
    clearTimeout(rest.current);
    rest.current = window.setTimeout(() => {
      sliding.value = false;
    }, REST_MS);
  };
  return (
    <>
      <Choices<string>
        label="What to compute"
        names={{ blend: "Blend", difference: "Difference", product: "Product" }}
        chosen={recipe}
        choose={(chosen) => dataView.change({ recipe: chosen as typeof recipe })}
      />
      <input
        type="range"
        class={recipe === "blend" ? undefined : "idle"}
        aria-label="Percent of x1 in the blend"
        value={percent}
        onInput={({ currentTarget }) => slide(currentTarget.valueAsNumber)}
      />
      <FunctionBox
        value={formula}
        refusal={pictureRun.value?.refusal}
        set={(typed) => dataView.change({ recipe: "typed", typed })}
      />
    </>
  );
}

function Files({ shape }: { shape: number }) {
  const remove = (index: number) => {
    ownPictures.value = ownPictures.value.filter((_, i) => i !== index);
  };
  return (
    <div
      class="originals"
      style={{ "--across": Math.ceil(Math.sqrt(pictures.value.length / Math.max(2, 2 * shape))) }}
    >
      {pictures.value.map(({ name }, i) => (
        <Frame
          key={i}
          pixels={nth(frames.value, i + 1).pixels}
          label={`x${i + 1}: ${name}`}
          shape={shape}
        >
          x{i + 1}
          {i < ownPictures.value.length && (
            <button type="button" aria-label={`Remove ${name}`} onClick={() => remove(i)}>
              ×
            </button>
          )}
        </Frame>
      ))}
    </div>
  );
}

/** Sets X to 0 and back, even while the parameters are hidden. */
function NoiseSwitch() {
  const [{ x }, before] = [runnable.value, useRef(2)];
  if (x > 0) before.current = x;
  return (
    <label>
      <input
        type="checkbox"
        checked={x > 0}
        onChange={() => reshape({ x: x > 0 ? 0 : before.current })}
      />
      <Rich text={`Storage noise, X = ${x}`} />
    </label>
  );
}

const NOISE_NOTICE =
  "This browser adds slight noise to pictures, against fingerprinting, so values here and in a saved figure may be a few shades off. For exact ones, turn that protection off for this page, and reload.";

/** Shown in place of the run when the browser gives stripes instead of a picture's pixels. */
function Withheld() {
  return (
    <section class="stage card workbench" aria-label="Pictures">
      <div class="trouble">
        <div role="alert">
          <p>
            {SCRAMBLED} A run would be of stripes or blanks, so none is shown. {ALLOW_READS}, and
            try again. Tables work as they are.
          </p>
          <button type="button" class="control primary" onClick={readAgain}>
            Try again
          </button>
        </div>
      </div>
    </section>
  );
}

function Studio() {
  const [data, at] = [dataView.now(), cursor.value];
  const run =
    pictureRun.value?.job.pictures[0] === frames.value[0]?.pixels ? pictureRun.value : undefined;
  const shown = preview.value ?? run?.done;
  const { scenario = dataScenario.value, oneChunk = false, plain = false } = run?.job ?? {};
  const [count, n] = [pictures.value.length, run?.done?.computed.n ?? scenario.n];
  const [server, file] = [Math.min(at.server, n), Math.min(at.file, count)];
  const { width, height } = nth(frames.value, 1).pixels;
  const [shape, isSilent] = [width / height, conductOf(server) === "silent"];
  // Pictures that are wide for their room do better in two tiers.
  const gallery = useRef<HTMLDivElement>(null);
  const available = useSize(gallery);
  const isTiered = available !== undefined && available.width / available.height < 2 * shape;
  const marked = shown?.computed.marked;
  const changes = frames.value.flatMap(({ changes }, i) =>
    changes ? `x${i + 1} was ${changes}.` : [],
  );
  return (
    <>
      <section class="stage card workbench studio" aria-label="Pictures">
        <div class="toolbar">
          <Picker
            label="Picture files"
            words="Open pictures…"
            accept="image/png,image/jpeg,image/webp"
            multiple
            open={openPictures}
          />
          <Recipe formula={pictureFormula(data, count)} />
        </div>
        <RefusalAlert refusal={run?.refusal} formula={run?.job.formula ?? ""} />
        <div ref={gallery} class={isTiered ? "gallery tiered" : "gallery"}>
          <section>
            <h2>The files</h2>
            <Files shape={shape} />
            <p class="quiet">
              {width} × {height} pixels
            </p>
          </section>
          <section>
            <h2 class="tone-storage">One server’s share</h2>
            <Frame
              pixels={shown?.share}
              label={`Server ${server}’s share of x${file}`}
              shape={shape}
            />
            <div>
              <Chooser index="server" name="server" value={server} count={n} />{" "}
              <Chooser index="file" name="file" value={file} count={count} />
              <NoiseSwitch />
            </div>
          </section>
          <section>
            <h2 class="tone-answer">Its answers</h2>
            <Frame
              pixels={isSilent ? undefined : shown?.answers}
              label={`Server ${server}’s answers`}
              shape={shape}
            >
              {isSilent && "Silent"}
            </Frame>
            <p class="quiet">A symbol is drawn as its last byte, over the pixels it stands for.</p>
          </section>
          <section>
            <h2 class="tone-result">{plain ? "Interpolated" : "Decoded"} from all the answers</h2>
            <Frame
              pixels={shown?.result}
              label="The decoded picture"
              shape={shape}
              magnified={oneChunk && !preview.value}
            >
              {marked &&
                marked[EXACT] + marked[WRONG] < marked.reduce((a, b) => a + b) &&
                "Hatched: no value"}
            </Frame>
            <div>
              <label>
                <input
                  type="checkbox"
                  checked={!data.plain}
                  onChange={() => dataView.change({ plain: !data.plain })}
                />
                Error correction
              </label>
              <p class="quiet">
                {shown &&
                  `Black is ${shown.shades[0].replace("-", "−")}, and white is ${shown.shades[1]}.`}{" "}
                <Save pixels={preview.value ? undefined : run?.done?.result} />
              </p>
            </div>
          </section>
        </div>
        {changes.length > 0 && <p class="changes quiet">{changes.join(" ")}</p>}
        {reads.value === "noisy" && <p class="noisy quiet">{NOISE_NOTICE}</p>}
        <ServerRow n={n} />
      </section>
      <Report computed={run?.done?.computed} place="Pictures." scenario={scenario} plain={plain} />
    </>
  );
}

export const PicturesPage = () => (reads.value === "scrambled" ? <Withheld /> : <Studio />);
