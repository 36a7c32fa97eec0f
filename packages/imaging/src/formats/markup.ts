/** Decodes XML or HTML by its byte-order mark, its zero bytes or its declared encoding. */
export function markupText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  const text = new TextDecoder().decode(bytes);
  // Valid UTF-8 is hardly ever chance. It outweighs a stale declaration, and one stray byte does not undo it.
  const invalid = text.split('\ufffd').length - 1;
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(text)?.[1];
  if (!invalid || (!declared && text.replace(/[^\x80-\ufffc]/g, '').length >= invalid)) return text;
  try {
    // As a stream, because Node's short cut for Windows-1252 loses the euro sign, dashes and curly quotes.
    return new TextDecoder(declared ?? 'windows-1252').decode(bytes, { stream: true });
  } catch {
    return text;
  }
}

/** The first element of a document. */
export interface RootElement {
  readonly name: string;
  readonly attributes: Map<string, string>;
  /** Where its opening tag starts and ends in the text. */
  readonly start: number;
  readonly end: number;
}

/** Finds the first element behind any declarations, comments and doctype. */
export function rootElement(text: string): RootElement | undefined {
  // A doctype is passed piece by piece: its head, each declaration inside it, then its "]>".
  const prolog = /\s+|<\?.*?\?>|<!--.*?-->|<![a-z](?:"[^"]*"|'[^']*'|[^"'[>])*[[>]|\]\s*>/isy;
  let start = 0;
  while (prolog.test(text)) start = prolog.lastIndex;
  const name = /^<([\w:.-]+)/.exec(text.slice(start, start + 100))?.[1];
  if (!name) return undefined;
  const attributes = new Map<string, string>();
  const attribute = /\s*([^\s=<>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  let end = start + 1 + name.length;
  attribute.lastIndex = end;
  for (let match = attribute.exec(text); match; match = attribute.exec(text)) {
    attributes.set(match[1]!, match[2] ?? match[3]!);
    end = attribute.lastIndex;
  }
  return { name, attributes, start, end: text.indexOf('>', end) + 1 };
}
