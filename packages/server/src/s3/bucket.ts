import { createHash } from 'node:crypto';
import { ImageLoadError } from '@imageloader/core';
import type { Client } from './client.js';
import { ifMissing, refusalIn, refused } from './refusals.js';
import type { Patience } from './retries.js';
import { bytesOf, type Reply } from './transport.js';
import { documentOf, escapeXml, type S3Document } from './xml.js';

/** The most that one DeleteObjects takes. */
const BATCH = 1000;

const discard = async (reply: Reply) => void (await bytesOf(reply, 2 ** 16));

/** S3 can fail after it has sent 200, and then says so in the body. */
function failureIn(failures: S3Document['Error'], reply: Reply): ImageLoadError {
  if (failures) return refused(reply.status, failures[0]?.Code, {}, '');
  return new ImageLoadError('NETWORK', "the reply is cut off or is not S3's; check the endpoint");
}

/** The calls that a store makes on its bucket. */
export class Bucket {
  constructor(
    private readonly client: Client,
    private readonly bucket: string,
    private readonly patience: Patience,
  ) {}

  /** Undefined if the object is missing or longer than `maxBytes`. */
  get(key: string, maxBytes: number): Promise<Buffer | undefined> {
    const { client, bucket, patience } = this;
    return client
      .send({ method: 'GET', bucket, key }, patience, (reply) => bytesOf(reply, maxBytes))
      .catch(ifMissing);
  }

  put(key: string, body: Buffer): Promise<void> {
    const headers = { 'content-type': 'application/octet-stream', 'content-length': String(body.length) };
    return this.client.send(
      { method: 'PUT', bucket: this.bucket, key, headers, body },
      this.patience,
      discard,
    );
  }

  /** S3 answers 204 whether the object was there or not, but other services may answer 404. */
  async delete(key: string): Promise<void> {
    await this.client
      .send({ method: 'DELETE', bucket: this.bucket, key }, this.patience, discard)
      .catch((thrown) => {
        if (refusalIn(thrown)?.s3Code !== 'NoSuchKey') throw thrown;
      });
  }

  /** The keys that start with `prefix`, a page at a time. A page may be empty although more follow. */
  async *list(prefix: string): AsyncGenerator<string[]> {
    const { client, bucket, patience } = this;
    let token: string | undefined;
    do {
      const query = { 'list-type': '2', prefix, ...(token && { 'continuation-token': token }) };
      const keys = await client.send({ method: 'GET', bucket, query }, patience, async (reply) => {
        const { ListBucketResult: page, Error: failures } = await documentOf(reply);
        if (page === undefined) throw failureIn(failures, reply);
        const next = page.NextContinuationToken;
        const isTruncated = page.IsTruncated === 'true';
        if (isTruncated && (!next || next === token))
          throw new ImageLoadError(
            'HTTP_STATUS',
            'the service does not page its lists as ListObjectsV2 does',
          );
        token = isTruncated ? next : undefined;
        return page.Contents?.map(({ Key }) => Key) ?? [];
      });
      yield keys;
    } while (token);
  }

  /** Throws unless all of them are gone. */
  async deleteAll(keys: readonly string[]): Promise<void> {
    for (let start = 0; start < keys.length; start += BATCH) {
      const batch = keys.slice(start, start + BATCH);
      await this.#deleteBatch(batch).catch(async (thrown) => {
        if (refusalIn(thrown)?.s3Code !== 'NotImplemented') throw thrown;
        for (const key of batch) await this.delete(key);
      });
    }
  }

  #deleteBatch(keys: readonly string[]): Promise<void> {
    const objects = keys.map((key) => `<Object><Key>${escapeXml(key)}</Key></Object>`);
    const body = Buffer.from(`<Delete><Quiet>true</Quiet>${objects.join('')}</Delete>`);
    const headers = {
      'content-type': 'application/xml',
      'content-md5': createHash('md5').update(body).digest('base64'),
    };
    const request = { method: 'POST', bucket: this.bucket, query: { delete: '' }, headers, body } as const;
    return this.client.send(request, this.patience, async (reply) => {
      const { DeleteResult: result, Error: failures } = await documentOf(reply);
      if (result === undefined) throw failureIn(failures, reply);
      const left = result.Error?.filter(({ Code }) => Code !== 'NoSuchKey');
      if (left?.length) throw failureIn(left, reply);
    });
  }
}
