// The dialog that lists every numbered item of the paper, and searches them.
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { cursor } from "../core/cursor.ts";
import { counted } from "../core/helpers/words.ts";
import { counterexamplesTo } from "../core/paper/counterexamples.ts";
import { search } from "../core/paper/finding.ts";
import { isSection, PAPER, type PaperItem } from "../core/paper/item.ts";
import { ITEMS } from "../core/paper/items.ts";
import { itemAt, openItem } from "../core/paper/reading.ts";
import { views } from "../core/views.ts";
import { Dialog, dismissDialog } from "../kit/controls/Dialog.tsx";
import { followingInPage } from "../kit/controls/input.ts";
import { closeDialog } from "../kit/display.ts";
import { memo } from "../kit/layout/memo.ts";
import { Caveat } from "../kit/paper/Caveat.tsx";
import { Rich } from "../kit/typesetting/Rich.tsx";

function open(item: PaperItem): void {
  dismissDialog();
  closeDialog();
  openItem(item);
}

const ItemEntry = memo(({ item, isCurrent }: { item: PaperItem; isCurrent: boolean }) => {
  const follow = followingInPage(() => open(item));
  const tab = views.find(({ name }) => name === item.site.view)?.tab;
  return (
    <li class={isSection(item) ? "section" : undefined}>
      <a href={`#paper/${item.id}`} aria-current={isCurrent || undefined} onClick={follow}>
        <b>{item.label}</b>{" "}
        <span>
          <b>
            <Rich text={`${item.name}.`} />
          </b>{" "}
          <Rich text={item.line} />
        </span>{" "}
        <small>{item.hasNothingToRun ? "Nothing to run" : tab}</small>
      </a>
      {counterexamplesTo(item).map((one) => (
        <Caveat key={one.id} of={one} open={open} />
      ))}
    </li>
  );
});

export function PaperIndex() {
  const [typed, setTyped] = useState("");
  const box = useRef<HTMLInputElement>(null);
  // A phone's keyboard would cover the list, so only a reader with a mouse starts in the box.
  useLayoutEffect(() => {
    if (matchMedia("(pointer: fine)").matches) box.current?.focus();
  }, []);
  const current = itemAt(cursor.value);
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    list.current?.querySelector("[aria-current]")?.scrollIntoView({ block: "center" });
  }, []);
  const found = typed.trim() ? search(typed) : ITEMS;
  return (
    <Dialog class="paper-index" title="The paper" onClose={closeDialog}>
      <p class="quiet">
        <cite>{PAPER.title}</cite>, by {PAPER.authors}. The numbering is the paper’s, and the words
        are ours.
      </p>
      <input
        ref={box}
        type="search"
        class="control"
        aria-label="Search the paper"
        placeholder="Try 11, lemma 3 or Cauchy"
        value={typed}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || !typed.trim() || !found[0]) return;
          // Otherwise the same key would press the button that gets the focus back.
          event.preventDefault();
          open(found[0]);
        }}
      />
      <p class={found.length > 0 ? "spoken" : undefined} aria-live="polite">
        {found.length > 0
          ? counted(found.length, "item")
          : "No item has that number or those words. Try fewer words, or a number such as 26."}
      </p>
      <ol aria-label="Items of the paper" ref={list}>
        {found.map((item) => (
          <ItemEntry key={item.id} item={item} isCurrent={item === current} />
        ))}
      </ol>
    </Dialog>
  );
}
