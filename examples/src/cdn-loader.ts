// An ILoader from nothing: it turns each request into the URL of an image CDN, and lets the CDN do the work.
import { type Consumer, type ILoader, ImageLoadError, IS_LAST, type SingleConfig } from '@imageloader/core';

export class CdnLoader implements ILoader {
  readonly name = 'cdn';

  constructor(private readonly cdn: string) {}

  async request(config: SingleConfig, consumer: Consumer, signal: AbortSignal): Promise<void> {
    const { source, width, height, steps, format = 'webp' } = config;
    // Refuse what cannot be done: a picture without its blur may show what was meant to be hidden.
    if (source?.kind !== 'url' || !width || !height || steps.some(({ name }) => name !== 'blur')) {
      throw new ImageLoadError(
        'INVALID_REQUEST',
        'the CDN takes a url(), both sides in override(), and blur()',
      );
    }
    const query = new URLSearchParams({ src: source.url, w: String(width), h: String(height), fm: format });
    for (const step of steps) if (step.name === 'blur') query.append('blur', String(step.value));

    const response = await fetch(`${this.cdn}?${query}`, { signal });
    const { status } = response;
    if (!response.ok) throw new ImageLoadError('HTTP_STATUS', `the CDN answered ${status}`, { status });
    const data = new Uint8Array(await response.arrayBuffer());
    // This CDN fills the box. Whatever request() throws reaches the caller as a failure.
    consumer.onNewResult({ width, height, format, frames: 1, data }, IS_LAST);
  }
}
