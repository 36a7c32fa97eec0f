// The --config of each endpoint. A user is named by a header, and may see only their own folder of the bucket.
/** @type {import('@imageloader/server').ImageHandlerOptions} */
export default {
  authorize({ headers, source }) {
    const user = headers.get('x-user');
    if (!user || (source.startsWith('s3:') && !source.startsWith(`s3://photos/${user}/`))) return false;
    return { scope: `user ${user}`, headers: { authorization: `Bearer ${user}` } };
  },
  loader: { memoryCacheSizeInM: 8, limits: { maxBytes: 2 * 2 ** 20, maxRenderMs: 2000 } },
};
