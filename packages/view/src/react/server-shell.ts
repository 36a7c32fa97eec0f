import { createElement, type ReactElement } from 'react';
import { HOST_STYLES } from '../layers/styles.js';
import { type Attributes, readAttribute, SIZE_ATTRIBUTES, sizeRule } from '../view/attributes.js';

/**
 * A declarative shadow root that gives the element its size before any script has run. The HTML parser
 * takes the template out of the page, so hydration rightly finds none.
 */
export function serverShell(texts: Record<string, unknown>): ReactElement | null {
  if (typeof document !== 'undefined') return null;
  const attributes: Attributes = {};
  for (const name of SIZE_ATTRIBUTES) {
    try {
      readAttribute(attributes, name, (texts[name] as string | undefined) ?? null);
    } catch {
      // The element warns of it in the browser.
    }
  }
  const style = createElement('style', { nonce: texts.nonce }, HOST_STYLES + sizeRule(attributes));
  return createElement('template', { shadowrootmode: 'open' }, style);
}
