/** Shows and hides an element, at once or over time. What has faded out is really gone. */
export class Fader {
  shown = false;
  readonly #element: HTMLElement;
  readonly #onHidden: () => void;
  #animation: Animation | undefined;
  #delaying = false;

  constructor(element: HTMLElement, onHidden: () => void = () => {}) {
    this.#element = element;
    this.#onHidden = onHidden;
    element.hidden = true;
  }

  /** Whether it is shown, but its delay has not yet passed. */
  get delayed(): boolean {
    return this.#delaying && this.#animation?.playState === 'running';
  }

  show(fadeMs = 0, delayMs = 0): void {
    if (this.shown) return;
    this.shown = true;
    this.#element.hidden = false;
    this.#animate({ opacity: [0, delayMs > 0 ? 0 : 1] }, delayMs || fadeMs);
    this.#delaying = delayMs > 0;
  }

  /** Shows it at once, or carries on the other's fade from where that is. */
  showInPlaceOf(other: Fader | undefined): void {
    const fade = other && other.#animation?.playState === 'running' ? other.#animation : undefined;
    this.show(Number(fade?.effect?.getTiming().duration ?? 0));
    if (fade) this.#animation!.currentTime = fade.currentTime;
  }

  /** It stays whole for most of the time, so that the page does not shine through what fades in over it. */
  hide(fadeMs = 0): void {
    if (!this.shown && (fadeMs > 0 || this.#element.hidden)) return;
    this.shown = false;
    this.#animate({ opacity: [1, 1, 0], offset: [0, 0.7, 1] }, this.delayed ? 0 : fadeMs);
    this.#delaying = false;
    if (this.#animation) {
      this.#animation.effect!.updateTiming({ fill: 'forwards' });
      this.#animation.onfinish = () => this.hide();
    } else {
      this.#element.hidden = true;
      this.#onHidden();
    }
  }

  #animate(keyframes: PropertyIndexedKeyframes, duration: number): void {
    if (this.#animation) this.#animation.onfinish = null;
    this.#animation?.cancel();
    this.#animation = duration > 0 ? this.#element.animate?.(keyframes, duration) : undefined;
  }
}
