/** How close a view is to the viewport. It loads when `visible` or `near`, and keeps its picture until `far`. */
export type Proximity = 'visible' | 'near' | 'away' | 'far';

export const isClose = (proximity: Proximity): boolean => proximity === 'visible' || proximity === 'near';
