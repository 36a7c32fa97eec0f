// Teaches the checkers of React, Vue and Svelte the <image-view> tag. An app has at most some of the three, so
// each line that names one is ignored, in the form of comment that is copied into the declarations.
// biome-ignore-all lint/suspicious/noTsIgnore: whether there is an error depends on what the app has installed.
import type { ImageViewEventMap } from '../view/element-base.js';
import type { ImageView } from '../view/image-view.js';
import type { EventName, ImageViewAttributes, Listeners, TemplateProps } from './attributes.js';

/** A framework's props for any element, with the view's in place of those of the same name. */
type Extended<Base, Own> = Omit<Base, keyof Own> & Own;

type Corner = `round-${'top' | 'bottom'}-${'left' | 'right'}`;

/** React 19 removes an attribute that is `false`, which would round the corner. It never calls `onLoad` here. */
type ReactProps = Omit<ImageViewAttributes, Corner> &
  Listeners & { [Name in Corner]?: 'true' | 'false' | undefined } & {
    [Name in EventName as `on${Capitalize<Name>}`]?: never;
  } & { class?: string | undefined };

type VueListeners = {
  [Name in EventName as `on${Capitalize<Name>}`]?: (event: ImageViewEventMap[Name]) => unknown;
};

/** Inherited, so that an app's own declaration of the tag overrides this one. */
type Tag<Value> = { 'image-view': Value };

type ReactTag<Base> = Tag<Extended<Base, ReactProps>>;
type VueTag<Base> = Tag<new () => ImageView & { $props: Extended<Base, TemplateProps & VueListeners> }>;
type SvelteTag<Base> = Tag<Extended<Base, ImageViewAttributes & Listeners & Listeners<'on:'>>>;

/** @ts-ignore */
declare module 'react' {
  namespace JSX {
    /** @ts-ignore */
    interface IntrinsicElements
      extends ReactTag<React.HTMLAttributes<ImageView> & React.RefAttributes<ImageView>> {}
  }
}

/** @ts-ignore */
declare module 'vue' {
  /** @ts-ignore */
  interface GlobalComponents extends VueTag<import('vue').HTMLAttributes & import('vue').PublicProps> {}
}

/** @ts-ignore */
declare module 'svelte/elements' {
  /** @ts-ignore */
  interface SvelteHTMLElements extends SvelteTag<import('svelte/elements').HTMLAttributes<ImageView>> {}
}
