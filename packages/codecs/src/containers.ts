export * as containers from '../../core/src/inspect/containers.js';
export { inspect } from '../../core/src/inspect/index.js';
