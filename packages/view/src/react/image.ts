import {
  createElement,
  type ForwardRefExoticComponent,
  forwardRef,
  type RefAttributes,
  useImperativeHandle,
  useRef,
} from 'react';
import { ControllerBuilder } from '../controller/controller.js';
import { kebabCase, READERS } from '../view/attribute-readers.js';
import type { ImageView } from '../view/image-view.js';
import { useBeforePaint } from './before-paint.js';
import type { ImageProps } from './props.js';
import { serverShell } from './server-shell.js';

/** React 18 and 19 treat the props of a custom element differently, but both pass text on as it is. */
function attributesOf(props: Record<string, unknown>): Record<string, unknown> {
  const entries = Object.entries(props).map(([name, value]) => {
    if (Object.hasOwn(READERS, name)) return [kebabCase(name), value == null ? undefined : String(value)];
    if (name === 'hidden') return [name, value || undefined];
    return [name === 'className' ? 'class' : name, value];
  });
  return Object.fromEntries(entries);
}

/** The listeners stay for the element's life, so that nothing is missed or told twice when effects run again. */
function report(view: ImageView, latest: { readonly current: ImageProps }): void {
  const onLoad = () => view.result && latest.current.onLoad?.(view.result);
  const onError = () => view.error && latest.current.onError?.(view.error);
  view.addEventListener('load', onLoad);
  view.addEventListener('error', onError);
  view.addEventListener('progress', ({ loaded, total }) => latest.current.onProgress?.(loaded / total));
  // A server-rendered element may have finished before hydration.
  onLoad();
  onError();
}

/** An `<image-view>`. Its ref is the element. */
export const Image: ForwardRefExoticComponent<ImageProps & RefAttributes<ImageView>> = forwardRef(
  function Image(props: ImageProps, ref) {
    const { src, request, loader, hierarchy, onLoad, onError, onProgress, children, ...rest } = props;
    const element = useRef<ImageView>(null);
    const latest = useRef(props);
    const reporting = useRef(false);
    // Only a plain URL may load before hydration: any other would go without its headers or its blur.
    const plain = !request && !loader && (typeof src === 'string' || src instanceof URL);

    useImperativeHandle(ref, () => element.current!, []);
    useBeforePaint(() => {
      latest.current = props;
    });
    useBeforePaint(() => {
      element.current!.loader = loader;
    }, [loader]);
    useBeforePaint(() => {
      element.current!.hierarchy = hierarchy;
    }, [hierarchy]);
    useBeforePaint(() => {
      const builder = plain ? undefined : new ControllerBuilder().setUri(src ?? null);
      element.current!.controller = (request ? builder?.setImageRequest(request) : builder)?.build();
    }, [plain, src, request]);
    useBeforePaint(() => {
      if (reporting.current) return;
      reporting.current = true;
      report(element.current!, latest);
    }, []);

    const attributes = attributesOf({ ...rest, src: plain ? src : undefined });
    return createElement('image-view', { ...attributes, ref: element }, serverShell(attributes), children);
  },
);
