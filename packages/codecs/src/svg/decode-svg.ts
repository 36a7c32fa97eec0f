import type { DecodedImage, DecodeOptions, EncodedImage } from '@imageloader/core/engine';
import wasm from '@resvg/resvg-wasm/index_bg.wasm';
import { fontsFor } from '#platform';
import createResvg from '#resvg';
import { still, unpremultiply } from '../raster/pixels.js';
import { compile } from '../wasm/compile.js';
import { fontFamily } from './font-family.js';
import { sizedSvg } from './sized-svg.js';

/** Draws with resvg, which as Wasm has no way to reach a file or the network. */
export async function decode(image: EncodedImage, { geometry }: DecodeOptions): Promise<DecodedImage> {
  const svg = sizedSvg(image, geometry);
  const { initWasm, Resvg } = createResvg();
  await initWasm(compile(wasm));
  const fontBuffers = /<(\w+:)?text[\s>]/.test(svg) ? await fontsFor(svg) : [];
  const families = fontBuffers.map(fontFamily);
  const familyLike = (pattern: RegExp) => families.find((name) => name && pattern.test(name)) ?? families[0];
  const font = { fontBuffers, defaultFontFamily: families[0], sansSerifFamily: families[0] };
  const generics = { serif: familyLike(/Times|Serif/), monospace: familyLike(/Courier|Mono/) };
  const adapted = keepMarkers(nameGenericFonts(svg, generics));
  const { width, height, pixels: drawn } = new Resvg(adapted, { font, dpi: 96 }).render();
  const pixels = { width, height, data: new Uint8ClampedArray(drawn.buffer, drawn.byteOffset, drawn.length) };
  unpremultiply(pixels);
  return { ...still(pixels), sized: true };
}

/** resvg's Wasm build draws every generic family in its default font. */
function nameGenericFonts(svg: string, generics: Record<string, string | undefined>): string {
  return svg.replace(/font-family\s*[:=][^;<>=}]{1,200}/g, (list) =>
    list.replace(
      /(?<![\w-])(serif|monospace)\b/,
      (generic) => generics[generic]?.replace(/[^\w -]/g, '') ?? generic,
    ),
  );
}

/** resvg drops the markers of a path that has neither fill nor stroke, which is how flags draw their stars. */
function keepMarkers(svg: string): string {
  if (!svg.includes('<marker')) return svg;
  return svg
    .replace(/(\bstroke\s*[:=]\s*["']?)none/g, '$1transparent')
    .replace('preserveAspectRatio="none"', '$& stroke="transparent"');
}
