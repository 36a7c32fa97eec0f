/** How an element is being looked at. */
export interface Viewing {
  /** The factor by which its picture needs more pixels than its layout size and the screen ask. */
  readonly zoom: number;
  readonly printing: boolean;
}

export const ON_SCREEN: Viewing = { zoom: 1, printing: false };

/** What shows a picture in an element. */
export interface Viewer {
  /** The viewing, or the CSS that places the picture, may have changed. */
  onChange(viewing: Viewing): void;
  /** Whether printing should wait for it. */
  isLoading(): boolean;
}
