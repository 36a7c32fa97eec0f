import type { Attributes, Call } from './choices.js';
import { make } from './controls.js';

export function markupFor(attributes: Attributes): string {
  const written = Object.entries(attributes).map(([name, value]) => (value ? `${name}="${value}"` : name));
  const lines = ['<image-view'];
  for (const attribute of written) {
    if (`${lines.at(-1)} ${attribute}`.length > 64) lines.push(' ');
    lines[lines.length - 1] += ` ${attribute}`;
  }
  return `${lines.join('\n')}></image-view>`;
}

export function scriptFor(calls: readonly Call[]): string {
  if (calls.length === 0) return '';
  const literal = (value: Call[1]) => (typeof value === 'string' ? `'${value}'` : (value ?? ''));
  const chain = calls.map(([method, argument]) => `.${method}(${literal(argument)})`);
  return [
    'view.controller = new ControllerBuilder()',
    `  .setImageRequest((request) => request${chain.join(chain.length > 1 ? '\n    ' : '')})`,
    '  .build();',
  ].join('\n');
}

/** Colours the strings and the calls. */
export function highlighted(code: string): (Node | string)[] {
  return code.split(/("[^"]*"|'[^']*'|<\/?image-view|\.\w+(?=\())/).map((text, index) => {
    if (index % 2 === 0) return text;
    return make('span', { className: /^["']/.test(text) ? 'string' : 'call' }, text);
  });
}
