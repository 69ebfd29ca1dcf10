import { Component, type ComponentChildren, type ComponentClass } from "preact";

/** Skips a component whose props are unchanged. Preact's own comes with React's event quirks. */
export function memo<Props extends object>(
  View: (props: Props) => ComponentChildren,
): ComponentClass<Props> {
  return class extends Component<Props> {
    override shouldComponentUpdate(next: Props) {
      const keys = Object.keys({ ...this.props, ...next }) as (keyof Props)[];
      return keys.some((key) => next[key] !== this.props[key]);
    }
    override render() {
      return View(this.props);
    }
  };
}
