import type { HeaderValues } from '@imageloader/core';
import { invalid } from '../options/check.js';
import { headerMapOf } from '../options/header-map.js';

/** What `authorize` is asked about. */
export interface AuthorizeRequest {
  /** The client's headers. */
  readonly headers: Headers;
  /**
   * The picture's source: a whole URL, or a path that starts with `/`. A path is decoded and has no `.`, `..`
   * or empty segment. It has its query only if the upstream is asked for it.
   */
  readonly source: string;
}

/** Serves a request as one user's. */
export interface Authorization {
  /** Whose picture it is, such as a user's id. Nothing cached under one scope is served under another. Default: none. */
  readonly scope?: string;
  /** Sent to the origin or the upstream, such as that user's credentials. Default: none. */
  readonly headers?: HeaderValues | undefined;
}

/** Decides one request. False, null or undefined is 403, true serves, and an object serves as it says. */
export type Authorize = (
  request: AuthorizeRequest,
) => boolean | Authorization | null | undefined | Promise<boolean | Authorization | null | undefined>;

/** A checked `Authorization`. */
export interface Grant {
  readonly scope: string | undefined;
  readonly headers: Readonly<Record<string, string>>;
}

/**
 * An app may pass on all of its client's headers. These describe the client's own connection and cached copy,
 * or are ours to set.
 */
const NOT_FORWARDED =
  /^(host|connection|keep-alive|te|trailer|transfer-encoding|upgrade|expect|range|accept-encoding|(content|if|proxy|x-imageloader)-.*)$/;

/** Undefined for a denial. Throws for an answer that is neither, since a guess might serve the wrong user. */
export function grantOf(answer: unknown): Grant | undefined {
  if (!answer) return undefined;
  if (answer === true) return { scope: undefined, headers: {} };
  // No message shows the answer: it may hold credentials.
  const names = typeof answer === 'object' ? Object.keys(answer) : [];
  if (names.length === 0 || names.some((name) => name !== 'scope' && name !== 'headers'))
    throw invalid('authorize', 'true, false or { scope, headers } as its result');
  const { scope, headers } = answer as Authorization;
  // An id that turned out to be undefined must not put its user among everybody else.
  if (names.includes('scope') && (typeof scope !== 'string' || !/^[^\0]+$/.test(scope)))
    throw invalid('authorize', 'scope as a string that is not empty');
  const forwarded = Object.entries(headerMapOf(headers)).filter(([name]) => !NOT_FORWARDED.test(name));
  return { scope, headers: Object.fromEntries(forwarded) };
}
