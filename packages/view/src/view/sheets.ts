import { STYLES } from '../layers/styles.js';

/** Views of one size share a sheet. A masonry list has a size for each picture, so old ones are forgotten. */
const MAX_SHEETS = 64;

const sheetsByDocument = new WeakMap<
  Document,
  { common: CSSStyleSheet; sizes: Map<string, CSSStyleSheet> }
>();

/** Styles a view with constructed sheets, which a content security policy allows. They belong to one document. */
export function adoptStyles(root: ShadowRoot, sizeRule: string): void {
  const page = root.ownerDocument;
  const Sheet = page.defaultView?.CSSStyleSheet;
  if (!Sheet?.prototype.replaceSync) return;
  const make = (rules: string) => {
    const sheet = new Sheet();
    sheet.replaceSync(rules);
    return sheet;
  };
  const sheets = sheetsByDocument.get(page) ?? { common: make(STYLES), sizes: new Map() };
  sheetsByDocument.set(page, sheets);
  if (sheets.sizes.size > MAX_SHEETS) sheets.sizes.clear();
  if (!sheets.sizes.has(sizeRule)) sheets.sizes.set(sizeRule, make(sizeRule));
  root.adoptedStyleSheets = [sheets.common, sheets.sizes.get(sizeRule)!];
}
