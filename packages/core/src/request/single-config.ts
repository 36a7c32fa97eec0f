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

/** The methods are on the prototype, so that a config compares, spreads and prints as its data. */
class Snapshot {
  readonly #fields: RequestFields;
  readonly #builderFor: BuilderFor;

  constructor(fields: RequestFields, builderFor: BuilderFor) {
    this.#fields = fields;
    this.#builderFor = builderFor;
    Object.freeze(Object.assign(this, fields));
  }

  newBuilder(): RequestBuilder {
    return this.#builderFor(this.#fields);
  }

  derive(changes: Partial<RequestFields>): SingleConfig {
    return snapshot({ ...this.#fields, ...changes }, this.#builderFor);
  }
}

export function snapshot(fields: RequestFields, builderFor: BuilderFor): SingleConfig {
  return new Snapshot(fields, builderFor) as Snapshot & RequestFields;
}
