/**
 * A server gives a view its size through a declarative shadow root. If the element is defined before the
 * parser reaches it, as in a streamed page, it has a root already and the template stays as a child, where
 * hydration would take it for a mismatch. This hears `slotchange`, and removes it.
 */
export function removeStrayShell({ currentTarget }: Event): void {
  (currentTarget as ShadowRoot).host.querySelector(':scope > template[shadowrootmode]')?.remove();
}
