import { XMLParser } from 'fast-xml-parser';
import { bytesOf, type Reply } from './transport.js';

/** A page of a thousand keys of the greatest length is under 2 MB. */
const MAX_BYTES = 8 * 2 ** 20;

interface Failure {
  readonly Code?: string;
}

/** What we read of S3's documents. An element with nothing in it is read as `''`. */
export interface S3Document {
  readonly Error?: readonly Failure[];
  readonly DeleteResult?: { readonly Error?: readonly Failure[] };
  readonly ListBucketResult?: {
    readonly Contents?: readonly { readonly Key: string }[];
    readonly IsTruncated?: string;
    readonly NextContinuationToken?: string;
  };
}

const parser = new XMLParser({
  parseTagValue: false,
  removeNSPrefix: true,
  // For characters that are written by number.
  htmlEntities: true,
  isArray: (name) => name === 'Contents' || name === 'Error',
});

/** A reply's XML, or an empty document if it is anything else. */
export async function documentOf(reply: Reply): Promise<S3Document> {
  const bytes = await bytesOf(reply, MAX_BYTES);
  try {
    // Validated, so that a page that was cut off is not taken for the last one.
    return bytes?.length ? parser.parse(String(bytes).trim(), true) : {};
  } catch {
    return {};
  }
}

export const escapeXml = (text: string) => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
