import type { CacheStore } from '../cache/cache-store.js';
import type { ContainerModule } from '../di/container-module.js';
import type { Limits } from '../image/types.js';
import type { ILoader } from '../loader/loader.js';
import type { Decoder, Encoder } from '../render/codec.js';
import type { HeaderMap } from '../request/headers.js';
import type { StandIn } from '../request/stand-in.js';
import type {
  Concurrency,
  ContentProvider,
  EngineName,
  HeaderProvider,
  ImageLoaderOptions,
  ImageLocation,
  MemoryCategory,
} from './options.js';

/** The options of `ImageLoaderOptions`, checked and with their defaults filled in. */
export interface ResolvedOptions {
  readonly engine: EngineName | ILoader | undefined;
  readonly cacheSizeInM: number;
  readonly cacheDir: string | undefined;
  readonly isInternalCD: boolean;
  readonly diskCache: CacheStore | undefined;
  readonly memoryCacheSizeInM: number;
  readonly memoryCategory: MemoryCategory;
  readonly ignoredQueryParameters: readonly string[];
  readonly baseUrl: string | undefined;
  readonly resources: ReadonlyMap<string, ImageLocation>;
  readonly rawDir: string | undefined;
  readonly assetsDir: string | undefined;
  readonly contentProviders: ReadonlyMap<string, ContentProvider>;
  readonly galleryDir: string | undefined;
  readonly headers: HeaderMap | HeaderProvider;
  readonly fetch: ImageLoaderOptions['fetch'];
  readonly timeoutMs: number;
  readonly retries: number;
  readonly ignoreCertificateVerify: boolean;
  readonly defaultMaxAge: number;
  readonly limits: Limits;
  readonly concurrency: Concurrency;
  readonly placeHolder: StandIn | undefined;
  readonly error: StandIn | undefined;
  readonly decoders: readonly Decoder[];
  readonly encoders: readonly Encoder[];
  readonly modules: readonly ContainerModule[];
}
