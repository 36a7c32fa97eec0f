export const byId = (id: string): HTMLElement => document.getElementById(id)!;

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function group(title: string, className: string, inputs: Partial<HTMLInputElement>[]): HTMLElement {
  const chips = inputs.map((input) =>
    make('label', {}, make('input', { name: title, ...input }), input.value!),
  );
  const options = make('div', { className }, ...chips);
  return make(
    'div',
    { className: 'field', role: 'group', ariaLabel: title },
    make('span', {}, title),
    options,
  );
}

/** One of several choices. The first is chosen at the start. */
export function oneOf<T>(
  title: string,
  choices: Record<string, T>,
  onChoose: (value: T) => void,
): HTMLElement {
  const inputs = Object.entries(choices).map(([label, value], index) => ({
    type: 'radio',
    value: label,
    checked: index === 0,
    onchange: () => onChoose(value),
  }));
  return group(title, 'chips', inputs);
}

/** Any of several names. `chosen` keeps them in the order that they were chosen. */
export function anyOf(
  title: string,
  names: string[],
  chosen: Set<string>,
  onChange: () => void,
): HTMLElement {
  const inputs = names.map((name) => ({
    type: 'checkbox',
    value: name,
    checked: chosen.has(name),
    onchange() {
      if (!chosen.delete(name)) chosen.add(name);
      onChange();
    },
  }));
  return group(title, 'chips', inputs);
}
