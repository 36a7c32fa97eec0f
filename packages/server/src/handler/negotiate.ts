import type { RequestFields } from '@imageloader/core';

export type ModernFormats = NonNullable<RequestFields['modernFormats']>;

/** A wildcard does not count: browsers that cannot read these formats send one too. */
function names(accept: string, format: string): boolean {
  return accept.split(',').some((range) => {
    const [type, ...parameters] = range.split(';').map((part) => part.trim().toLowerCase());
    return type === `image/${format}` && !parameters.some((part) => /^q=0(\.0*)?$/.test(part));
  });
}

/** Reads an `Accept` header as the modern formats to write, best first. Clients send only a few different ones. */
export function createNegotiator(avif: boolean): (accept: string) => ModernFormats {
  const offered: ModernFormats = avif ? ['avif', 'webp'] : ['webp'];
  const known = new Map<string, ModernFormats>();
  return (accept) => {
    let formats = known.get(accept);
    if (!formats) {
      if (known.size >= 100) known.clear();
      formats = offered.filter((format) => names(accept, format));
      known.set(accept, formats);
    }
    return formats;
  };
}
