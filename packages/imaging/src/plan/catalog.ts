import { BUILT_IN_FORMATS, type Formats } from '../formats/output-formats.js';
import { BUILT_IN_OPERATIONS, type Operations } from '../operations/registry.js';

/** The operations and output formats that a plan may name. */
export interface Catalog {
  /** The built-in operations and the app's. */
  readonly operations: Operations;
  /** The built-in output formats and those of the app's encoders. */
  readonly formats: Formats;
}

export const BUILT_IN: Catalog = { operations: BUILT_IN_OPERATIONS, formats: BUILT_IN_FORMATS };
