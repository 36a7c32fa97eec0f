import type { RequestFields } from '../request/fields.js';
import type { RequestBuilder } from './request-builder.js';

/** One request, frozen. An `ILoader` reads what to do from it. */
export interface SingleConfig extends RequestFields {
  /** A builder that starts from this request. */
  newBuilder(): RequestBuilder;
  /** A copy with some fields replaced, unchecked. For loaders and targets that pass a request on. */
  derive(changes: Partial<RequestFields>): SingleConfig;
}

type BuilderFor = (fields: RequestFields) => RequestBuilder;

const BUILDER_FOR = Symbol('builderFor');

type Snapshot = SingleConfig & { readonly [BUILDER_FOR]: BuilderFor };

/** On the prototype, so that a config compares, spreads and prints as its data. */
const methods = {
  newBuilder(this: Snapshot) {
    return this[BUILDER_FOR]({ ...this });
  },
  derive(this: Snapshot, changes: Partial<RequestFields>) {
    return snapshot(this, changes, this[BUILDER_FOR]);
  },
};

/** A literal, because V8 takes several times as long to give a finished copy a prototype and freeze it. */
export function snapshot(
  fields: RequestFields,
  changes: Partial<RequestFields>,
  builderFor: BuilderFor,
): SingleConfig {
  const config: RequestFields & { __proto__: object } = { __proto__: methods, ...fields, ...changes };
  return Object.freeze(
    Object.defineProperty(config as RequestFields as Snapshot, BUILDER_FOR, { value: builderFor }),
  );
}
