// Prints a view as a figure of itself. Its plots are laid out for the window by script, and the
// browser gives no script a turn at the paper's width, so they would be cut off. A figure just scales.
import { printout } from "../display.ts";
import { currentFigure, type SvgFigure } from "./figure.ts";

const ID = "printed-view";

/** A change of theme starts transitions, whose first frames still have the old colours. */
function setTheme(theme: string | undefined): void {
  document.documentElement.dataset.theme = theme;
  for (const animation of document.getAnimations()) {
    if (animation.effect?.getComputedTiming().endTime !== Number.POSITIVE_INFINITY)
      animation.finish();
  }
}

/** The whole view as a figure in the light colours, with every animation at its end. */
export function viewOnPaper(): SvgFigure {
  const { theme } = document.documentElement.dataset;
  // This name gives the light colours, even under a forced palette.
  setTheme("paper");
  const figure = currentFigure(document.title, [".view", "main"], { hasFonts: false });
  setTheme(theme);
  return figure;
}

function addFigure(): void {
  if (printout.value) return;
  const { svg, width, height } = viewOnPaper();
  const figure = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  figure.id = ID;
  document.documentElement.classList.toggle("prints-wide", width > height);
  document.body.prepend(figure);
}

function removeFigure(): void {
  document.getElementById(ID)?.remove();
  document.documentElement.classList.remove("prints-wide");
}

export function followPrinting(): void {
  addEventListener("beforeprint", () => {
    removeFigure();
    addFigure();
  });
  addEventListener("afterprint", removeFigure);
}
