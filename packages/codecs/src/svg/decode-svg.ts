import type { DecodedImage, DecodeOptions, Decoder, EncodedImage, Size } from '@imageloader/core/engine';
import { still } from '../raster/pixels.js';
import { settleSmil } from './animation/smil.js';
import { cascade } from './css/cascade.js';
import { StyleComputer } from './css/compute.js';
import { readStylesheet } from './css/stylesheet.js';
import { omissions } from './document/omissions.js';
import { parseSvg } from './document/parse.js';
import { type Element, elementsOf, finderOf, SVG } from './document/tree.js';
import { sizeRoot } from './document/viewport.js';
import { settleGeometry, writeAttributes } from './draw/attributes.js';
import { drawCanvas, rootAsBox, takeRootTransform } from './draw/canvas.js';
import { Labels } from './draw/labels.js';
import { placePictures } from './draw/place-pictures.js';
import { Rasterizer } from './draw/rasterizer.js';
import { copyUsedElements, removeUndrawn } from './draw/structure.js';
import { loadFonts } from './fonts/font-set.js';
import { scalesOf } from './geometry/scales.js';
import { Measurer } from './geometry/transforms.js';
import { EmbeddedPictures } from './pictures/embedded-pictures.js';

/**
 * Does a browser's part of the work (styles, animations, fonts, HTML and pictures), and has the rasteriser draw the
 * plain SVG that is left. `decoders` read the pictures inside.
 */
export async function decode(
  image: EncodedImage,
  options: DecodeOptions,
  decoders: readonly Decoder[],
): Promise<DecodedImage> {
  const { geometry, label, limits } = options;
  const omit = omissions(options);
  const root = parseSvg(image.bytes, label);
  const viewport = sizeRoot(root, geometry);
  settleSmil(root);
  const pictures = new EmbeddedPictures(decoders, options, omit);
  await pictures.checkLimits(root);

  const sheet = readStylesheet(root, viewport, omit);
  cascade(root, sheet);
  removeUndrawn(root);
  const styles = new StyleComputer(root, sheet, viewport);
  styles.compute(root);
  copyUsedElements(root, styles, label);
  const elements = elementsOf(root).filter(({ namespace }) => namespace === SVG);
  for (const element of elements) settleGeometry(element, styles);
  const rootTransform = takeRootTransform(root, viewport);

  const rasterizer = await Rasterizer.start();
  const register = rasterizer.addFont.bind(rasterizer);
  await loadFonts(root, { faces: sheet.fontFaces, maxBytes: limits.maxBytes, register, omit });

  const find = finderOf(root);
  let scales: Map<Element, Size> | undefined;
  const scaleOf = (element: Element) => {
    scales ??= scalesOf(root, find);
    return scales.get(element);
  };
  const measurer = new Measurer(find);
  for (const element of elements) writeAttributes(element, { find, measurer, scaleOf, omit });

  const labels = new Labels(rasterizer, pictures, omit);
  for (const element of elements.toReversed())
    if (element.name === 'foreignObject') await labels.replace(element);
  const content = rootAsBox(root, await labels.background(root, viewport), rootTransform);
  scales = undefined;
  await placePictures(root, pictures, scaleOf, geometry.crop);
  return { ...still(drawCanvas(rasterizer, content, viewport, geometry)), sized: true };
}
