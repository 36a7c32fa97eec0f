import './view/define.js';

export { type Controller, ControllerBuilder, type ControllerListener } from './controller/controller.js';
export type { ImageRequest, ImageSource, RequestOptions } from './controller/requests.js';
export type { ImageViewState } from './controller/state.js';
export { type Hierarchy, HierarchyBuilder } from './hierarchy/hierarchy.js';
export type { RoundingParams } from './hierarchy/rounding.js';
export type { ScaleType } from './hierarchy/scale-type.js';
export type { LayerImage, ScaledLayerImage } from './hierarchy/settings.js';
export { ImageView } from './view/image-view.js';
