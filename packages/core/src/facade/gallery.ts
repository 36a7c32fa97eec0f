import { checkText, invalid } from '@imageloader/imaging/errors/check.js';
import type { ImageFormat } from '@imageloader/imaging/image/types.js';

/** What `saveImageIntoGallery()` takes. */
export interface GalleryRequest {
  /** The picture to save. */
  readonly url: string | URL;
  /** A name with no folder. Default: the last part of the URL. The format's extension is added if it has none. */
  readonly fileName?: string | undefined;
  /** The scope that the picture was loaded in, if any. */
  readonly scope?: string | undefined;
}

// What Windows refuses in a name covers the other systems too.
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is being removed.
const UNSAFE = /[\x00-\x1f<>:"/\\|?*]/g;

export function checkFileName(name: string): void {
  if (/[/\\]|^\.+$/.test(checkText('saveImageIntoGallery', 'fileName', name))) {
    throw invalid('saveImageIntoGallery', 'a fileName with no folder in it', name);
  }
}

function lastSegment(url: string): string {
  const segment = /^https?:/.test(url) ? new URL(url).pathname.replace(/.*\//, '') : '';
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** A name from a URL gets the extension of what the bytes are, whatever the origin called them. */
export function galleryName(url: string, fileName: string | undefined, format: ImageFormat): string {
  const name = (fileName ?? lastSegment(url)).replace(UNSAFE, '_').replace(/^[. ]+|[. ]+$/g, '');
  const [, stem = '', given] = /^(.*?)(?:\.(\w{1,5}))?$/s.exec(name) ?? [];
  const own = format === 'jpeg' ? 'jpg' : format.replace(/\W/g, '');
  const keeps = given !== undefined && (fileName !== undefined || given.toLowerCase() === format);
  const safeStem = /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(stem) ? `_${stem}` : stem;
  // File systems allow 255 bytes, and a character takes up to four.
  return `${[...safeStem].slice(0, /^[ -~]*$/.test(safeStem) ? 200 : 56).join('') || 'image'}.${keeps ? given : own}`;
}
