import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

/** Jest's sandbox has typed arrays of its own, which fail the `instanceof` checks of native modules. */
export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    Object.assign(this.global, { ArrayBuffer, Uint8Array, Uint8ClampedArray });
    // Each read of a global goes through the sandbox's interceptors, which makes pixel loops crawl. A constant does not.
    runInContext('const { Math, Number } = globalThis;', this.getVmContext());
  }
}
