// The body of Your data, which shows its table or its pictures.
import { useEffect, useState } from "preact/hooks";
import { Pages } from "../../kit/controls/Pages.tsx";
import { dialog } from "../../kit/display.ts";
import { dataView } from "./descriptor.ts";
import { PicturesPage } from "./pictures/Pictures.tsx";
import { receive } from "./sources.ts";
import { TablePage } from "./table/Table.tsx";
import { copiedText, hasRows } from "./transfer.ts";

export const NAMES = { table: "A table", pictures: "Pictures" };

/** Takes what is dropped or pasted anywhere in the view. Returns whether files hover over it. */
function useDeliveries(): boolean {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = <Name extends keyof WindowEventMap>(
      name: Name,
      listener: (event: WindowEventMap[Name]) => void,
    ) => addEventListener(name, listener, { signal: listening.signal });
    const hasFiles = (event: DragEvent) => Boolean(event.dataTransfer?.types.includes("Files"));
    on("dragover", (event) => {
      if (hasFiles(event)) event.preventDefault();
      setHovering(hasFiles(event));
    });
    on("dragleave", (event) => event.relatedTarget || setHovering(false));
    on("drop", (event) => {
      setHovering(false);
      if (!event.dataTransfer || !hasFiles(event)) return;
      event.preventDefault();
      receive(event.dataTransfer);
    });
    on("paste", (event) => {
      const { clipboardData: pasted, target } = event;
      if (!pasted || dialog.value) return;
      const typed = target instanceof HTMLInputElement ? copiedText(pasted) : undefined;
      if (typed !== undefined && !hasRows(typed)) return;
      event.preventDefault();
      receive(pasted);
    });
    return () => listening.abort();
  }, []);
  return hovering;
}

export function Data() {
  const { sheet } = dataView.now();
  const hovering = useDeliveries();
  return (
    <>
      {sheet === "table" ? <TablePage /> : <PicturesPage />}
      {hovering && <div class="drop-here">Drop a table or pictures</div>}
      <Pages
        label="Kinds of data"
        names={NAMES}
        page={sheet}
        footnote="Your data stays in this browser, and is never put in a link or a saved page."
      />
    </>
  );
}
