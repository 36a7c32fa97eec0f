import type { CacheStore } from '../cache/cache-store.js';
import type { GlobalConfig } from '../config/global-config.js';
import type { Concurrency, EngineName } from '../config/options.js';
import type * as container from '../di/container.js';
import type { EventBus } from '../events/events.js';
import type { Fetcher } from '../fetch/fetcher.js';
import type { Limits } from '../image/types.js';
import type { ILoader } from '../loader/loader.js';
import type { Picture, RenderContext } from '../render/renderer.js';
import type { RequestFields } from '../request/fields.js';
import type { Eventually } from '../source/eventually.js';
import type { ResolvedTarget } from '../target/target.js';

/** An engine that is still being imported. */
export interface PendingLoader {
  readonly name: string;
  readonly loaded: Promise<ILoader>;
}

/** A local source as it is now. */
export interface LocalFile {
  /** Changes whenever the content may have. */
  readonly version: string;
  read(limits: Limits): Promise<Uint8Array>;
}

export interface FileSystem {
  /** The absolute path for a path or a file URL. Undefined for any other URL. */
  resolve(place: string | URL): string | undefined;
  /** The real path of a file under a folder. Throws if the name or a link leads outside. */
  inside(folder: string, name: string, label: string): string;
  open(path: string, label: string): LocalFile;
}

/** Runs the portable pixel maths off the main thread. */
export interface StepRunner {
  readonly applySteps: NonNullable<RenderContext['applySteps']>;
  /** Stops the workers. They start again when needed. */
  dispose(): void | Promise<void>;
}

/** What a page adds to the results that are made for its elements. */
export interface Display {
  /** The screen's, unless the request has its own. */
  pixelRatioFor(request: RequestFields): number;
  /** Readies a picture to be shown with no wait. Closing its `drawable` frees what that took. */
  present(picture: Picture): Promise<Picture>;
  /** The picture as the browser itself loads it, if the failure is only that scripts may not read it. */
  unreadable(failure: unknown, signal: AbortSignal): Promise<Picture> | undefined;
}

/** All that differs between Node and a page. The build binds `#platform` to one of them. */
export interface Platform {
  /** Absent in a page. */
  readonly files?: FileSystem;
  /** Absent in Node. */
  readonly elements?: {
    is(value: unknown): boolean;
    onRemoved(element: object, listener: () => void): void;
  };
  /** Absent in Node. */
  readonly display?: Display;
  /** Resolves in a new task, so that a page can paint and take input meanwhile. Absent in Node. */
  nextTurn?(): Promise<void>;
  /** The form that `preload()` prepares. */
  readonly usualOutput: 'encoded' | 'display';
  /** What `resolveTarget` takes, for an error message. */
  readonly targetKinds: string;
  /** Sent with every download unless the app sets them. */
  readonly defaultHeaders: Readonly<Record<string, string>>;
  /** inversify is a third of the library, so it is loaded only if the `modules` option is used. */
  container(): Eventually<typeof container>;
  pageUrl(): string | undefined;
  /** In bytes. */
  heapLimit(): number;
  concurrency(): Concurrency;
  /** The first 128 bits of SHA-256, in hex. Stored keys depend on it. */
  digestText(text: string): string;
  digestBytes(bytes: Uint8Array): Promise<string>;
  /** The content of a data or blob URL. */
  readUrl(url: string): Promise<Blob>;
  copyBytes(bytes: Uint8Array): Uint8Array<ArrayBuffer>;
  findEngine(name: EngineName | undefined, events: EventBus): ILoader | PendingLoader;
  resolveTarget(value: unknown): ResolvedTarget | undefined;
  /** `fetch` is the app's own, from the options. */
  createFetcher(fetch: GlobalConfig['fetch']): Fetcher;
  /** `onFault` is for faults that no call can report. */
  createStore(config: GlobalConfig, onFault: (thrown: unknown) => void): CacheStore;
  createStepRunner(config: GlobalConfig): StepRunner | undefined;
  saveToGallery(
    bytes: Uint8Array<ArrayBuffer>,
    fileName: string,
    folder: string | undefined,
  ): Promise<string>;
}
