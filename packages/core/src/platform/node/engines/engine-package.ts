/** An engine's package, which has not been loaded yet. */
export interface EnginePackage {
  /** Its exports, or undefined if it turns out not to be installed. */
  import(): Promise<object | undefined>;
  /** The same at once, where the runtime can. It may throw. */
  require?(): object;
}
