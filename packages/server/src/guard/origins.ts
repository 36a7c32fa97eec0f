/** One entry of the `allowedOrigins` option. */
export interface OriginRule {
  readonly protocol: string;
  /** With a leading dot, it stands for every name below it. */
  readonly hostname: string;
  readonly port: string;
  /** Ends with a slash. */
  readonly folder: string;
}

/**
 * Reads `cdn.example.com`, `http://host:8080`, `*.example.com`, `host/folder`, or `s3://bucket/folder` for an app's
 * scheme. The default scheme is https.
 */
export function parseOrigin(text: string, isAppScheme = (_scheme: string) => false): OriginRule | undefined {
  const [, scheme = 'https://', wildcard = '', rest = ''] = /^([a-z][a-z\d+.-]*:\/\/)?(\*\.)?(.*)$/is.exec(
    text,
  )!;
  if (/[*?#@\s]|^\/|:\/\//.test(rest) || !URL.canParse(scheme + rest)) return undefined;
  const { protocol, hostname, port, pathname } = new URL(scheme + rest);
  if (!/^https?:$/.test(protocol) && !(hostname && isAppScheme(protocol.slice(0, -1)))) return undefined;
  // `*.com` names nobody.
  if (wildcard && !/\.[a-z]/.test(hostname)) return undefined;
  return { protocol, hostname: (wildcard && '.') + hostname, port, folder: pathname.replace(/\/?$/, '/') };
}

/** Some servers undo escapes, or drop a `;suffix`, before they resolve `..`. */
const CLIMBS = /(\/|%(25)*(2f|5c))(\.|%(25)*2e){2}($|[/;%])/i;

export const mayClimb = (path: string) => CLIMBS.test(path);

/** Whether a rule names this URL. */
export function mayFetch(url: URL, rules: readonly OriginRule[]): boolean {
  return rules.some(
    ({ protocol, hostname, port, folder }) =>
      url.protocol === protocol &&
      url.port === port &&
      (hostname.startsWith('.') ? url.hostname.endsWith(hostname) : url.hostname === hostname) &&
      (folder === '/' || (url.pathname.startsWith(folder) && !mayClimb(url.pathname))),
  );
}
