import type { Eventually } from '../runtime/eventually.js';

/** inversify is a third of the library, so it is loaded only for the `modules` option. The build makes this call lazy. */
export const loadContainer = (): Eventually<typeof import('./container.js')> => require('./container.js');
