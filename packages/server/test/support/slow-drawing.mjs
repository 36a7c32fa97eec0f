/** A small SVG that takes minutes to draw at its own size. Each seed gives another file. */
export function slowDrawing(seed = 0) {
  const layer = '<rect width="640" height="480" filter="url(#noise)" opacity=".5"/>';
  return `<svg xmlns="http://www.w3.org/2000/svg" width="640" height="480">
    <filter id="noise"><feTurbulence baseFrequency=".05" numOctaves="10" seed="${seed}"/></filter>
    ${layer.repeat(1000)}</svg>`;
}
