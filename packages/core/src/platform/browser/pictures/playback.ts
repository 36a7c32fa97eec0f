import type { Animation, Frame } from '@imageloader/imaging/image/types.js';
import { put, sized } from './canvas.js';

/** Browsers show a frame of 10 ms or less for 100 ms, and files count on it. */
export const frameDelay = ({ delay }: Frame) => (delay > 10 ? delay : 100);

/** Plays frames on a canvas, and rests while the canvas is off screen. */
export class Playback {
  readonly ready = undefined;
  playing: boolean;
  readonly #context: CanvasRenderingContext2D;
  readonly #observer: IntersectionObserver;
  #animation: Animation | undefined;
  /** Frames shown since the start, over all plays. */
  #position = 0;
  #onScreen = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #paint = 0;

  constructor(canvas: HTMLCanvasElement, animation: Animation, play: boolean) {
    const { pixels } = animation.frames[0]!;
    this.playing = play;
    this.#animation = animation;
    this.#context = sized(canvas, pixels);
    put(this.#context, pixels);
    this.#observer = new IntersectionObserver((entries) => {
      this.#onScreen = entries.at(-1)!.isIntersecting;
      this.#schedule();
    });
    this.#observer.observe(canvas);
  }

  play(): void {
    if (this.playing || !this.#animation) return;
    this.playing = true;
    if (this.#isLast()) this.#show(0);
    this.#schedule();
  }

  pause(): void {
    this.playing = false;
    this.#schedule();
  }

  close(): void {
    this.pause();
    this.#observer.disconnect();
    this.#animation = undefined;
  }

  #isLast(): boolean {
    const { frames, plays } = this.#animation!;
    return this.#position === frames.length * plays - 1;
  }

  #show(position: number): void {
    const { frames } = this.#animation!;
    this.#position = position;
    put(this.#context, frames[position % frames.length]!.pixels);
  }

  /** `since` is when the current frame was due, so that waiting for paints does not slow the animation. */
  #schedule(since = performance.now()): void {
    clearTimeout(this.#timer);
    cancelAnimationFrame(this.#paint);
    if (!this.playing || !this.#onScreen) return;
    const { frames } = this.#animation!;
    const due = since + frameDelay(frames[this.#position % frames.length]!);
    const advance = () => {
      this.#show(this.#position + 1);
      this.playing = !this.#isLast();
      this.#schedule(Math.max(due, performance.now() - 20));
    };
    // Through an animation frame, of which a hidden tab gets none.
    this.#timer = setTimeout(() => (this.#paint = requestAnimationFrame(advance)), due - performance.now());
  }
}
