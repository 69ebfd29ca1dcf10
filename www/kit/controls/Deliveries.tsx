// Takes the files that are dropped anywhere on a view, and whatever is pasted on it.
import { useEffect, useState } from "preact/hooks";
import { dialog } from "../display.ts";

interface Props {
  /** It covers the page while files hover over it. */
  invitation: string;
  takeDropped(dropped: DataTransfer): void;
  /** Returns false to leave what was pasted to the element that has the focus. */
  takePasted(pasted: DataTransfer, target: EventTarget | null): boolean;
}

export function Deliveries({ invitation, takeDropped, takePasted }: Props) {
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
      takeDropped(event.dataTransfer);
    });
    on("paste", (event) => {
      const { clipboardData: pasted, target } = event;
      if (pasted && !dialog.value && takePasted(pasted, target)) event.preventDefault();
    });
    return () => listening.abort();
  }, [takeDropped, takePasted]);
  return hovering ? <div class="drop-here">{invitation}</div> : null;
}
