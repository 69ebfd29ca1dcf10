// Skips the rendering of components whose props have not changed.
import { Component, type ComponentChildren, type ComponentClass } from "preact";

/** Whether two objects hold the very same values. */
export function areAlike<Props extends object>(one: Props, other: Props): boolean {
  for (const key in one) if (one[key] !== other[key]) return false;
  for (const key in other) if (!(key in one)) return false;
  return true;
}

/**
 * Skips a component whose props are unchanged, so it must read no signal and keep no state.
 * Preact's own comes with React's event quirks.
 */
export function memo<Props extends object>(
  View: (props: Props) => ComponentChildren,
  isUnchanged: (old: Props, next: Props) => boolean = areAlike,
): ComponentClass<Props> {
  return class extends Component<Props> {
    override shouldComponentUpdate(next: Props) {
      return !isUnchanged(this.props, next);
    }
    override render() {
      return View(this.props);
    }
  };
}
