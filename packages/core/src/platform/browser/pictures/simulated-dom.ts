/**
 * Whether the document is one for unit tests, such as jsdom or happy-dom, which lays out, loads and draws nothing.
 * Every browser has this class, and tests have no reason to mock it.
 */
export const isSimulatedDom = (): boolean =>
  typeof document !== 'undefined' && typeof CSSTransition === 'undefined';
