import type { Size } from '@imageloader/imaging/image/types.js';
import type { Picture } from '@imageloader/imaging/render/renderer.js';
import { type Painting, paintPicture } from '../pictures/paint.js';
import { isSimulatedDom } from '../pictures/simulated-dom.js';
import type { OwnFit, Placing } from './fit.js';
import { InlineStyles } from './inline-styles.js';
import { boxOf, measure, type Room } from './measure.js';
import { focusAt } from './position.js';
import { objectFit, objectStyles, type Surface } from './surface.js';

const DEFAULT: Size = { width: 300, height: 150 };

const attributesOf = (canvas: HTMLCanvasElement) =>
  ['width', 'height'].map((name) => canvas.getAttribute(name));

/** A canvas takes the picture's size in pixels, and CSS keeps its box as it was. */
export class CanvasSurface implements Surface {
  readonly replaced = true;
  readonly #canvas: HTMLCanvasElement;
  readonly #styles: InlineStyles;
  /** Its width and height attributes before our first picture. */
  #own: (string | null)[] | undefined;
  /** Set when those attributes, and no CSS, gave it its size. */
  #pinned: Size | undefined;
  #painting: Painting | undefined;
  #blending = 0;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
    this.#styles = new InlineStyles(canvas);
  }

  measure(): Room {
    const canvas = this.#canvas;
    const room = this.#styles.lifted(() => measure(canvas, true));
    const [width, height] = (this.#own ?? attributesOf(canvas)).map((side) =>
      Number.parseInt(side ?? '', 10),
    );
    const pins = !room.width && !room.height && (width || height);
    this.#pinned = pins ? { width: width || DEFAULT.width, height: height || DEFAULT.height } : undefined;
    return { ...room, ...this.#pinned };
  }

  ownFit(): OwnFit {
    return this.#styles.lifted(() => objectFit(this.#canvas));
  }

  canBlend(): boolean {
    return true;
  }

  show(picture: Picture, placing: Placing, blendMs?: number): Promise<void> | undefined {
    const canvas = this.#canvas;
    const earlier = blendMs && picture.frames === 1 ? copyOf(canvas) : undefined;
    this.#stop();
    this.#own ??= attributesOf(canvas);
    const painting = paintPicture(canvas, picture);
    this.#painting = painting;
    const finish = () => {
      if (this.#painting !== painting) return;
      this.#place(placing);
      if (earlier) this.#dissolve(earlier, blendMs!);
    };
    return painting.ready ? painting.ready.then(finish) : void finish();
  }

  fill(color?: string): void {
    const canvas = this.#canvas;
    this.#stop();
    this.#styles.set();
    // Setting the size also gives the picture's memory back.
    for (const [i, value] of this.#own?.entries() ?? []) {
      const name = i === 0 ? 'width' : 'height';
      canvas.setAttribute(name, value ?? '0');
      if (value === null) canvas.removeAttribute(name);
    }
    this.#own = undefined;
    if (!color || isSimulatedDom()) return;
    this.#own = attributesOf(canvas);
    const context = canvas.getContext('2d');
    if (context) Object.assign(context, { fillStyle: color }).fillRect(0, 0, canvas.width, canvas.height);
  }

  fail(): void {
    this.fill();
  }

  clear(): void {
    this.fill();
  }

  #stop(): void {
    cancelAnimationFrame(this.#blending);
    this.#painting?.close();
    this.#painting = undefined;
  }

  #place(placing: Placing): void {
    const { fit, position, width } = placing;
    const canvas = this.#canvas;
    const pinned = this.#pinned;
    const boxWidth = pinned?.width ?? (fit === 'none' ? undefined : width);
    const styles = {
      width: boxWidth === undefined ? undefined : `${boxWidth}px`,
      height: pinned && `${pinned.height}px`,
      ...objectStyles(placing),
    };
    this.#styles.set(styles);
    if (fit !== 'none' || width === canvas.width) return;
    // A canvas has no pixel density, so the picture is placed in one that fills the box.
    this.#styles.set({ ...styles, 'object-fit': 'contain' });
    if (this.#painting?.playing || isSimulatedDom()) return;
    const drawn = copyOf(canvas);
    const box = boxOf(canvas, true);
    const { x, y } = focusAt(position);
    canvas.width = (box.width * drawn.width) / width!;
    canvas.height = (box.height * drawn.width) / width!;
    const spare = (side: keyof Size, share: number) => Math.round((canvas[side] - drawn[side]) * share);
    canvas.getContext('2d')!.drawImage(drawn, spare('width', x), spare('height', y));
    drawn.width = 0;
  }

  #dissolve(from: HTMLCanvasElement, duration: number): void {
    const canvas = this.#canvas;
    const context = canvas.getContext('2d')!;
    const to = copyOf(canvas);
    const startedAt = performance.now();
    const step = () => {
      const done = Math.min((performance.now() - startedAt) / duration, 1);
      context.save();
      context.globalCompositeOperation = 'copy';
      context.globalAlpha = done;
      context.drawImage(to, 0, 0);
      context.globalCompositeOperation = 'lighter';
      context.globalAlpha = 1 - done;
      context.drawImage(from, 0, 0, canvas.width, canvas.height);
      context.restore();
      if (done < 1) this.#blending = requestAnimationFrame(step);
      else from.width = to.width = 0;
    };
    step();
  }
}

function copyOf(canvas: HTMLCanvasElement): HTMLCanvasElement {
  const copy = document.createElement('canvas');
  copy.width = canvas.width || 1;
  copy.height = canvas.height || 1;
  if (canvas.width && canvas.height) copy.getContext('2d')!.drawImage(canvas, 0, 0);
  return copy;
}
