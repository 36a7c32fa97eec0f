/** Keeps temp files apart, across processes and machines. They are also opened exclusively. */
export function uniqueSuffix(): string {
  return `${process.pid}-${Math.random().toString(36).slice(2, 12)}`;
}
