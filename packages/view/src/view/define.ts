import { ImageView } from './image-view.js';

if (globalThis.customElements && !customElements.get('image-view'))
  customElements.define('image-view', ImageView);
