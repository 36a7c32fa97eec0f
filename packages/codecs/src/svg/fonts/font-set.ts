import { type Element, elementsOf, HTML, inherited, isElement, type Omit } from '../document/tree.js';
import { addFontFace, type FontFile, familiesIn, localNames, weightOf } from './embedded.js';
import { type InstalledFont, InstalledFonts, nearest } from './installed.js';

/** Characters that have no glyph of their own. */
const INVISIBLE = /[\s\p{Cc}\p{Default_Ignorable_Code_Point}]/u;
const MAX_NAMED_CHARACTERS = 8;

export interface FontOptions {
  /** The drawing's `@font-face` rules. */
  readonly faces: readonly ReadonlyMap<string, string>[];
  readonly maxBytes: number;
  /** Gives the rasteriser a font. It falls back on its fonts in the order that it got them. */
  register(font: FontFile): void;
  readonly omit: Omit;
}

/** The families that one `font-family` comes to. */
interface Stack {
  /** The name that the rasteriser knows the first by. */
  readonly css: string;
  readonly hasEmbedded: boolean;
  readonly installed: InstalledFont[][];
  readonly isMonospace: boolean;
}

/** Chooses the fonts of one drawing as a browser would, and loads only those. */
class FontSet {
  readonly missing = new Set<string>();
  readonly #stacks = new Map<string, Stack>();
  readonly #embedded = new Map<string, string | undefined>();
  readonly #names = new Map<InstalledFont[], string>();
  readonly #covered = new Set<string>();

  constructor(
    private readonly installed: InstalledFonts,
    private readonly styles: { weights: Set<number>; italics: Set<boolean> },
    private readonly options: FontOptions,
  ) {}

  stackOf(css = ''): Stack {
    if (!this.#stacks.has(css)) this.#stacks.set(css, this.#resolve(css));
    return this.#stacks.get(css)!;
  }

  /** Loads a font for each character that the text's own fonts lack. Only HTML text can be drawn from bitmaps. */
  cover(text: string, stack: Stack, allowBitmaps: boolean): void {
    for (const character of new Set(text)) {
      const key = `${stack.css} ${allowBitmaps} ${character}`;
      if (this.#covered.has(key) || INVISIBLE.test(character)) continue;
      this.#covered.add(key);
      const has = (family: InstalledFont[]) => {
        const font = nearest(family, 400, false);
        return (allowBitmaps || !font.isBitmap) && font.has(character.codePointAt(0)!);
      };
      const emoji = () =>
        /\p{Emoji_Presentation}/u.test(character)
          ? this.installed
              .fallbacks(false)
              .find((family) => /emoji/.test(family[0]!.info.families[0]!) && has(family))
          : undefined;
      const family =
        emoji() ?? stack.installed.find(has) ?? this.installed.fallbacks(stack.isMonospace).find(has);
      if (family) this.#load(family);
      else if (!stack.hasEmbedded) this.missing.add(character);
    }
  }

  #resolve(css: string): Stack {
    const names: string[] = [];
    const installed: InstalledFont[][] = [];
    let hasEmbedded = false;
    // With no family that the machine has, a browser takes its serif one.
    for (const family of [...familiesIn(css), 'serif', 'sans-serif']) {
      const faces = this.options.faces.filter((face) => familiesIn(face.get('font-family'))[0] === family);
      const embedded = faces.length ? this.#loadEmbedded(family, faces) : undefined;
      const local = [...faces.flatMap(localNames), family]
        .map((name) => this.installed.family(name))
        .find(Boolean);
      hasEmbedded ||= Boolean(embedded);
      if (embedded) names.push(embedded);
      else if (local && installed.push(local) === 1 && !names.length) names.push(this.#load(local));
    }
    return {
      css: names.join() || 'serif',
      hasEmbedded,
      installed,
      isMonospace: /mono|courier|consol/i.test(css),
    };
  }

  #loadEmbedded(family: string, faces: FontOptions['faces']): string | undefined {
    if (!this.#embedded.has(family)) {
      const { register, maxBytes, omit } = this.options;
      const name = `embedded${this.#embedded.size}`;
      const added = faces.filter((face) =>
        addFontFace(face, (font) => register({ ...font, name }), maxBytes, omit),
      );
      this.#embedded.set(family, added.length ? name : undefined);
    }
    return this.#embedded.get(family);
  }

  #load(family: InstalledFont[]): string {
    if (!this.#names.has(family)) {
      const name = `installed${this.#names.size}`;
      this.#names.set(family, name);
      const { weights, italics } = this.styles;
      const fonts = [...weights].flatMap((weight) =>
        [...italics].map((italic) => nearest(family, weight, italic)),
      );
      for (const font of new Set(fonts)) {
        try {
          this.options.register({ name, data: font.bytes() });
        } catch {
          this.options.omit(`the installed font "${font.info.families[0]}", which cannot be read`);
        }
      }
    }
    return this.#names.get(family)!;
  }
}

function holdsText(element: Element): boolean {
  const isText = element.namespace === HTML || /^(text|tspan|textPath|a|foreignObject)$/.test(element.name);
  return (
    isText && element.name !== 'style' && element.children.some((child) => !isElement(child) && child.trim())
  );
}

/** Loads the fonts that a drawing's text needs, and puts their names in each `font-family`. */
export async function loadFonts(root: Element, options: FontOptions): Promise<void> {
  const elements = elementsOf(root);
  const texts = elements.filter(holdsText);
  if (!texts.length) return;
  const weights = new Set([400, ...elements.map(({ style }) => weightOf(style.get('font-weight')) ?? 400)]);
  const italics = new Set([
    false,
    ...elements.map(({ style }) => /italic|oblique/.test(style.get('font-style') ?? '')),
  ]);
  const fonts = new FontSet(await InstalledFonts.shared(), { weights, italics }, options);

  const stacks = texts.map((text) => fonts.stackOf(inherited(text, 'font-family')));
  for (const [i, { children, namespace }] of texts.entries())
    fonts.cover(children.filter((child) => !isElement(child)).join(''), stacks[i]!, namespace === HTML);
  for (const element of elements) {
    const { style } = element;
    if (element === root || style.has('font-family'))
      style.set('font-family', fonts.stackOf(style.get('font-family')).css);
  }
  const missing = [...fonts.missing].slice(0, MAX_NAMED_CHARACTERS).join(' ');
  if (missing) options.omit(`characters that no installed font can draw (${missing})`);
}
