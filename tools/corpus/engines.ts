import { chromiumSubject } from './chromium-subject.js';
import { nodeSubject } from './node-subject.js';
import type { Subject } from './subject.js';

/** `bar` is the share of a corpus that must be right. */
export const ENGINES: Record<string, { bar: number; start(): Promise<Subject> }> = {
  sharp: { bar: 1, start: () => nodeSubject('sharp') },
  jimp: { bar: 0.98, start: () => nodeSubject('jimp') },
  canvas: { bar: 0.98, start: () => nodeSubject('canvas') },
  chromium: { bar: 0.98, start: chromiumSubject },
};
