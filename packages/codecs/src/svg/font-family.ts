import { Reader } from '@imageloader/core/internal';

const FAMILY_NAME = 1;
const WINDOWS_PLATFORM = 3;

/** The family name in a TrueType or OpenType font, or in the first font of a collection. */
export function fontFamily(font: Uint8Array): string | undefined {
  try {
    const file = new Reader(font);
    const start = file.text(0, 4) === 'ttcf' ? file.u32(12) : 0;
    let entry = start + 12;
    while (file.u32(entry) !== 0x6e616d65) entry += 16;
    const names = file.part(file.u32(entry + 8));
    for (let at = 6; at < 6 + 12 * names.u16(2); at += 12) {
      if (names.u16(at + 6) !== FAMILY_NAME) continue;
      const from = names.u16(4) + names.u16(at + 10);
      const wide = names.u16(at) === WINDOWS_PLATFORM || names.u16(at) === 0;
      return new TextDecoder(wide ? 'utf-16be' : 'utf-8').decode(
        names.part(from, from + names.u16(at + 8)).bytes,
      );
    }
  } catch {
    // A damaged font has no name, and the renderer skips it.
  }
  return undefined;
}
