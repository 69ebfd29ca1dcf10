// What is wrong with the page as it stands, to the eye and to axe.
import axe from "axe-core";

/** Whatever scrolls, leaves the window, or covers a control or a piece of text. */
export const flaws = (page) =>
  page.evaluate(() => {
    const name = (element) =>
      `${element.tagName}.${element.className} ${element.textContent.slice(0, 20)}`;
    const found = [];
    for (const element of document.querySelectorAll("html, #app :not(.katex *)")) {
      const clips =
        element.matches("html") || /auto|scroll/.test(getComputedStyle(element).overflow);
      const excess = Math.max(
        element.scrollWidth - element.clientWidth,
        element.scrollHeight - element.clientHeight,
      );
      // A table's rows are meant to scroll.
      if (clips && excess > 1 && !element.matches(".rows > *"))
        found.push(`scrolls: ${name(element)}`);
    }
    const parts =
      "button, input, select, h1, h2, th, dt, dd, .caption > p, .formula > div, .legend span, .party";
    const boxes = [...document.querySelectorAll(parts)]
      .filter((element) => getComputedStyle(element).clipPath === "none")
      .map((element) => [element, element.getBoundingClientRect()])
      .filter(([, box]) => box.width > 0)
      // Rows that have scrolled out of sight cover nothing.
      .filter(([element, box]) => {
        const frame = element.closest(".rows > *")?.getBoundingClientRect() ?? box;
        return box.top >= frame.top - 1 && box.bottom <= frame.bottom + 1;
      });
    boxes.forEach(([one, a], i) => {
      if (a.right > innerWidth || a.bottom > innerHeight) found.push(`outside: ${name(one)}`);
      for (const [other, b] of boxes.slice(i + 1)) {
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (across > 1 && down > 1 && !one.contains(other))
          found.push(`${name(one)} over ${name(other)}`);
      }
    });
    return found;
  });

/** Whether the page has text in a colour, on backgrounds, that it has not had when asked before. */
export const hasNewColours = (page) =>
  page.evaluate(() => {
    window.colours ??= new Set();
    const known = window.colours.size;
    const note = (element, behind) => {
      const { color, fill, backgroundColor, backgroundImage, opacity } = getComputedStyle(element);
      const own = [backgroundColor, backgroundImage, opacity].join();
      const ground = own === "rgba(0, 0, 0, 0),none,1" ? behind : `${behind} ${own}`;
      if (element.textContent || element.value) window.colours.add([color, fill, ground].join());
      for (const child of element.children) note(child, ground);
    };
    note(document.body, "");
    return window.colours.size > known;
  });

export async function violations(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const found = await page.evaluate(
    async () => (await window.axe.run({ resultTypes: ["violations"] })).violations,
  );
  return found.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

/** Text in a scene's figure that is cut, leaves its tile, or lies on other text or on a mark. */
export const clashes = (page) =>
  page.evaluate(() => {
    const figure = document.querySelector("figure");
    const texts = [];
    const walker = document.createTreeWalker(figure, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const { data, parentElement: holder } = walker.currentNode;
      if (!data.trim() || holder.closest(".spoken, sub")) continue;
      const range = new Range();
      range.selectNode(walker.currentNode);
      // A line's box is taller than its letters.
      const slack = 0.14 * Number.parseFloat(getComputedStyle(holder).fontSize);
      for (const { left, right, top, bottom } of range.getClientRects()) {
        const box = { left, right, top: top + slack, bottom: bottom - slack };
        if (right > left) texts.push({ data, holder, box });
      }
    }
    const meet = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
    const marks = [...figure.querySelectorAll(".curves .mark path, .block")].map((mark) => [
      mark,
      mark.getBoundingClientRect(),
    ]);
    const unit = (holder) => holder.closest(".words, .panel-title, b, p, .sent") ?? holder;
    return texts.flatMap(({ data, holder, box }, i) => {
      const tile = holder.closest(".post:not(.bare), .machine, .found, .party, .demand, figure");
      // On a phone's side the figure has no box, and its parts stand apart.
      const room = tile.offsetWidth > 0 ? tile : holder.closest("figure > *");
      const { left, right, top, bottom } = room.getBoundingClientRect();
      const out = Math.max(left - box.left, box.right - right, top - box.top, box.bottom - bottom);
      const others = texts.slice(i + 1).filter((other) => unit(other.holder) !== unit(holder));
      return [
        ...(out > 1 ? [`${data} is cut`] : []),
        ...others
          .filter((other) => meet(box, other.box))
          .map((other) => `${data} on ${other.data}`),
        ...marks
          .filter(([mark, around]) => mark !== holder && meet(box, around))
          .map(() => `${data} on a mark`),
      ];
    });
  });
