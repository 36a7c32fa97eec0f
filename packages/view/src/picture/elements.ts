import type { Rgba } from '@imageloader/core';

/** Shadow content is made call by call, never from text, so it needs no Trusted Types policy. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export const cssColor = ({ r, g, b, a }: Rgba): string => `rgb(${r} ${g} ${b} / ${a / 255})`;
