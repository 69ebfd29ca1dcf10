// What the page had drawn before a translator changed it, and how to put one passage of it back.

/** A translator takes a passage whole, and may move words from one of these to another. */
const INLINE = /^(a|b|button|code|em|i|kbd|label|mark|q|s|small|span|strong|sub|sup|tspan|u|var)$/;

/** Only for the elements whose content was changed, and for their children. */
const children = new WeakMap<Node, ChildNode[]>();
const places = new WeakMap<Node, { parent: ParentNode; next: ChildNode | null }>();
const texts = new WeakMap<Node, string>();

export const placeOf = (node: Node) => places.get(node);

const parentOf = (node: Node) => places.get(node)?.parent ?? node.parentNode;
const isInline = (node: Node) => node instanceof Text || INLINE.test(node.nodeName.toLowerCase());

/** An element's children as they were before these changes to them. */
function rewound(parent: Node, changes: MutationRecord[]): ChildNode[] {
  let nodes: Node[] = [...parent.childNodes];
  for (const { addedNodes, removedNodes, previousSibling } of changes.toReversed()) {
    const added = new Set(addedNodes);
    nodes = nodes.filter((node) => !added.has(node));
    nodes.splice(previousSibling ? nodes.indexOf(previousSibling) + 1 : 0, 0, ...removedNodes);
  }
  return nodes as ChildNode[];
}

function keep(parent: ParentNode, changes: MutationRecord[], before: Map<Node, string>): void {
  if (children.has(parent)) return;
  const nodes = rewound(parent, changes);
  children.set(parent, nodes);
  for (const [i, node] of nodes.entries()) {
    // It may be in a wrapper of the translator's by now, which is not its place.
    if (places.has(node)) continue;
    places.set(node, { parent, next: nodes[i + 1] ?? null });
    if (node instanceof Text) texts.set(node, before.get(node) ?? node.data);
  }
}

/** Takes changes that the page did not make. */
export function keepOriginals(changes: MutationRecord[]): void {
  const [before, moves] = [new Map<Node, string>(), new Map<Node, MutationRecord[]>()];
  for (const change of changes) {
    const { type, target, oldValue } = change;
    if (type === "childList") moves.get(target)?.push(change) ?? moves.set(target, [change]);
    else if (!before.has(target)) before.set(target, oldValue ?? "");
  }
  for (const [parent, own] of moves) keep(parent as ParentNode, own, before);
  for (const text of before.keys()) {
    const parent = parentOf(text);
    if (parent) keep(parent, [], before);
  }
}

function putBack(parent: Node, nodes: ChildNode[]): void {
  const own = new Set(nodes);
  let next: ChildNode | null = null;
  for (const node of nodes.toReversed()) {
    const text = texts.get(node);
    if (text !== undefined && node.nodeValue !== text) node.nodeValue = text;
    let follower = node.nextSibling;
    while (follower && !own.has(follower)) follower = follower.nextSibling;
    // What is in its place is left there, since a move would take the focus from it.
    if (node.parentNode !== parent || follower !== next) parent.insertBefore(node, next);
    places.delete(node);
    texts.delete(node);
    next = node;
  }
  for (const node of [...parent.childNodes]) if (!own.has(node)) node.remove();
  children.delete(parent);
}

function restore(node: Node, done: Set<Node>): void {
  if (done.has(node)) return;
  done.add(node);
  const nodes = children.get(node);
  if (nodes) putBack(node, nodes);
  for (const child of node.childNodes) if (nodes || isInline(child)) restore(child, done);
}

/** Puts back the passage that a node is in, unless `done` has it. The rest stays translated. */
export function restoreAround(node: Node, done: Set<Node>): void {
  const line: Node[] = [];
  for (let at: Node | null = node; at; at = parentOf(at)) line.push(at);
  const block = line.findIndex((one) => !isInline(one));
  // From the outside in, since an outer change may have taken the inner elements off the page.
  for (const [i, one] of [...line.entries()].toReversed()) {
    if (i === block || children.has(one)) restore(one, done);
  }
}
