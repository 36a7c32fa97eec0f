import type { CropRect, RequestBuilder, Rgba } from '@imageloader/core';
import { colorFromText, colorToText } from '@imageloader/core/internal';
import { expected, listOf, numberOf } from './read-query.js';

/** How an edit is written, as a parameter of its name or as an entry of `filters`. */
interface EditSyntax {
  apply(builder: RequestBuilder, text: string): unknown;
  write(value: never): string;
}

const rotate: EditSyntax = {
  apply(builder, text) {
    const [degrees = '', color, ...rest] = listOf(text);
    if (rest.length > 0) throw expected('rotate', 'degrees, or degrees,colour', text);
    builder.rotate(numberOf('rotate', degrees), color && colorFromText(color));
  },
  write: ([degrees, background]: [number, Rgba]) =>
    background.a === 0 ? `${degrees}` : `${degrees},${colorToText(background)}`,
};

const flip: EditSyntax = {
  apply: (builder, text) => builder.flip(text as 'horizontal'),
  write: (direction: string) => direction,
};

const crop: EditSyntax = {
  apply(builder, text) {
    const parts = listOf(text);
    const unit = parts.every((part) => part.endsWith('%')) ? '%' : 'px';
    if (parts.length !== 4) throw expected('crop', 'x,y,w,h, all in pixels or all with %', text);
    const [x, y, width, height] = parts.map((part) =>
      numberOf('crop', unit === '%' ? part.slice(0, -1) : part),
    );
    builder.crop({ x: x!, y: y!, width: width!, height: height!, unit });
  },
  write: ({ x, y, width, height, unit }: CropRect) =>
    [x, y, width, height].map((length) => (unit === '%' ? `${length}%` : length)).join(),
};

/** In the order in which the parameters act, which is the one that browsers' croppers report in. */
export const EDITS: ReadonlyMap<string, EditSyntax> = new Map(Object.entries({ rotate, flip, crop }));
