import type { GlobalConfig as Config } from '../config/global-config.js';
import type { ImageLoaderOptions } from '../config/options.js';
import { EngineManager } from './engine-manager.js';
import { ImageLoaderInstance } from './image-loader-instance.js';

const defaultEngines = new EngineManager();

/** The default loader, which can also be configured and make others. */
export class DefaultImageLoader extends ImageLoaderInstance {
  /** Configures the default loader. Calling it again replaces the configuration: running loads finish, and listeners stay. */
  init(options: ImageLoaderOptions = {}): Config {
    return defaultEngines.configure(options);
  }

  /** An independent loader. */
  create(options: ImageLoaderOptions = {}): ImageLoaderInstance {
    const engines = new EngineManager();
    engines.configure(options);
    return new ImageLoaderInstance(engines);
  }
}

/** Where every load starts: `ImageLoader.with().url(url).into(target)`. In Node it needs no `init()`. */
export const ImageLoader: DefaultImageLoader = new DefaultImageLoader(defaultEngines);

/** One configuration of a loader: its resolved options, frozen, and the engine that serves them. */
export type GlobalConfig = Config;

/** The default loader's configuration, as it is now. Use `init()` to change it. */
export const GlobalConfig: Config = new Proxy(Object.freeze({}) as Config, {
  get: (_, name) => ImageLoader.config[name as keyof Config],
});
