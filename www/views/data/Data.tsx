// The body of Your data, which shows its table or its pictures.
import { Deliveries } from "../../kit/controls/Deliveries.tsx";
import { Pages } from "../../kit/controls/Pages.tsx";
import { dataView } from "./descriptor.ts";
import { PicturesPage } from "./pictures/Pictures.tsx";
import { receive } from "./sources.ts";
import { TablePage } from "./table/Table.tsx";
import { copiedText, hasRows } from "./transfer.ts";

export const NAMES = { table: "A table", pictures: "Pictures" };

/** What is pasted into a text box stays there, unless it has rows. */
function takePasted(pasted: DataTransfer, target: EventTarget | null): boolean {
  const typed = target instanceof HTMLInputElement ? copiedText(pasted) : undefined;
  if (typed !== undefined && !hasRows(typed)) return false;
  receive(pasted);
  return true;
}

export function Data() {
  const { sheet } = dataView.now();
  return (
    <>
      {sheet === "table" ? <TablePage /> : <PicturesPage />}
      <Deliveries
        invitation="Drop a table or pictures"
        takeDropped={receive}
        takePasted={takePasted}
      />
      <Pages
        label="Kinds of data"
        names={NAMES}
        page={sheet}
        footnote="Your data stays in this browser, and is never put in a link or a saved page."
      />
    </>
  );
}
