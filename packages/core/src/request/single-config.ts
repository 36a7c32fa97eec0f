import type { RequestFields } from './fields.js';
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
    return snapshot({ ...this, ...changes }, this[BUILDER_FOR]);
  },
};

/** Takes `fields` over: copying this many properties into an instance would be a large share of a memory hit. */
export function snapshot(fields: RequestFields, builderFor: BuilderFor): SingleConfig {
  Object.defineProperty(Object.setPrototypeOf(fields, methods), BUILDER_FOR, { value: builderFor });
  return Object.freeze(fields as SingleConfig);
}
