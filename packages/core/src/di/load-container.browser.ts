/** In a page, inversify is a chunk of its own. */
export const loadContainer = () => import('./container.js');
