export type { S3Credentials, S3Options, S3SourceOptions, S3StoreOptions } from './s3/options.js';
export { s3Source } from './s3/s3-source.js';
export { S3Store } from './s3/s3-store.js';
export { TieredStore, type TieredStoreOptions } from './stores/tiered-store.js';
