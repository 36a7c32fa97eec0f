export { declaredSize, inspect } from './inspect.js';
export { unwrap } from './unwrap.js';
