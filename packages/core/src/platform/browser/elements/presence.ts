type Listener = (present: boolean) => void;

interface Watch {
  present: boolean;
  readonly reference: WeakRef<Element>;
  readonly listeners: Set<Listener>;
}

const watches = new WeakMap<Element, Watch>();
const watched = new Set<WeakRef<Element>>();
const roots = new WeakSet<Node>();
let observer: MutationObserver | undefined;

/** By its shape, since an element of another frame has other classes. */
export const isElement = (value: unknown): value is HTMLElement =>
  (value as Node | null | undefined)?.nodeType === 1 && 'style' in (value as object);

/** An observer does not see into shadow trees, so each one around the element is observed too. */
function observeAround(element: Element): void {
  observer ??= new MutationObserver(review);
  const around: Node[] = [element.ownerDocument, document];
  for (let node = element.getRootNode(); 'host' in node && node.nodeType === 11; ) {
    around.push(node);
    node = (node as ShadowRoot).host.getRootNode();
  }
  for (const root of around) {
    if (!roots.has(root)) observer.observe(root, { childList: true, subtree: true });
    roots.add(root);
  }
}

function review(): void {
  for (const reference of [...watched]) {
    const element = reference.deref();
    if (element) checkPresence(element);
    else watched.delete(reference);
  }
}

/** For a caller that has reason to think that the element has come or gone where no observer is yet. */
export function checkPresence(element: Element): void {
  const watch = watches.get(element);
  if (!watch || watch.present === element.isConnected) return;
  watch.present = element.isConnected;
  observeAround(element);
  for (const listener of [...watch.listeners]) listener(watch.present);
}

/**
 * Hears an element leave and enter the page, until the returned function is called. One that is only
 * moved has not left. The element can still be collected.
 */
export function watchPresence(element: Element, listener: Listener): () => void {
  const watch = watches.get(element) ?? {
    present: element.isConnected,
    reference: new WeakRef(element),
    listeners: new Set(),
  };
  // A recycled element may be back already, and a new one is often added to a shadow tree just after this.
  if (watch.listeners.size === 0) watch.present = element.isConnected;
  if (!element.isConnected) queueMicrotask(() => checkPresence(element));
  watches.set(element, watch);
  watched.add(watch.reference);
  watch.listeners.add(listener);
  observeAround(element);
  return () => {
    if (watch.listeners.delete(listener) && watch.listeners.size === 0) watched.delete(watch.reference);
  };
}
