import type { ImageLoaderInstance } from '@imageloader/core';
import type { Controller } from '../controller/controller.js';
import type { Hierarchy } from '../hierarchy/hierarchy.js';
import type { AttributeProps } from '../view/attribute-props.js';
import type { ImageViewEventMap } from '../view/element-base.js';
import type { ImageView } from '../view/image-view.js';

/** A value, or the text that stands for it in markup. */
type OrText<Value> = Value extends number
  ? Value | `${number}${'' | 'px' | 'dp' | 'ms'}`
  : Value extends boolean
    ? Value | `${Value}` | ''
    : Value extends readonly number[]
      ? Value | string
      : Value;

/** A prop's name as an attribute's. */
type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : Name;

/** What a template can set beside the attributes of `AttributeProps`. */
interface SourceProps {
  /** A URL, `res://id`, `asset://name`, `raw://name` or `content://provider/path`. */
  src?: string | URL | null | undefined;
  /** What the picture shows. An empty text marks it as decoration. */
  alt?: string | undefined;
  /** How the view looks, from `HierarchyBuilder`. */
  hierarchy?: Hierarchy | null | undefined;
  /** What the view loads, from `ControllerBuilder`. */
  controller?: Controller | null | undefined;
  /** An instance from `ImageLoader.create()`. Default `ImageLoader`. */
  loader?: ImageLoaderInstance | null | undefined;
}

/** In camel case, which is how Vue's checker looks them up. */
export type TemplateProps = SourceProps & { [Name in keyof AttributeProps]?: OrText<AttributeProps[Name]> };

/** The attributes and properties of `<image-view>` as a template writes them, for typing the tag in any framework. */
export type ImageViewAttributes = { [Name in keyof TemplateProps as KebabCase<Name>]?: TemplateProps[Name] };

/** The view's own events. */
export type EventName = 'load' | 'error' | 'progress';

/** A listener for each of the view's own events, named as `on` and the event, or with another prefix. */
export type Listeners<Prefix extends string = 'on'> = {
  [Name in EventName as `${Prefix}${Name}`]?:
    | ((event: ImageViewEventMap[Name] & { readonly currentTarget: ImageView }) => unknown)
    | undefined;
};
