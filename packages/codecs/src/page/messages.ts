// A page and its codec worker take turns. The page sends a job, and answers each report until the last.
import type { DecodeOptions, EncodedImage, EncodeOptions, ErrorCode, Frame } from '@imageloader/core/engine';

export type Job =
  | { readonly image: EncodedImage; readonly options: DecodeOptions }
  | { readonly plays: number; readonly options: EncodeOptions };

export type Report =
  /** A decoded frame. Any answer asks for the next. */
  | { readonly kind: 'frame'; readonly frame: Frame }
  /** The answer is the next frame to encode, or null after the last. */
  | { readonly kind: 'needs-frame' }
  /** The answer is the URL of libheif's module, or null. */
  | { readonly kind: 'needs-libheif' }
  | { readonly kind: 'done'; readonly file?: Uint8Array }
  | { readonly kind: 'failed'; readonly code?: ErrorCode; readonly message: string };

/** In the worker: sends a report, and gives the page's answer. */
export function tellPage<Answer>(report: Report, transfer: Transferable[] = []): Promise<Answer> {
  return new Promise((resolve) => {
    self.onmessage = ({ data }) => resolve(data);
    self.postMessage(report, { transfer });
  });
}
