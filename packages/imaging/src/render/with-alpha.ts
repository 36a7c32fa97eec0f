import type { PlanOutput } from '../plan/plan.js';

/** The plan chose its formats for an opaque picture. A JPEG that was asked for by name stays. */
export function withAlpha(output: PlanOutput): PlanOutput {
  if (output.kind !== 'encoded' || output.formats.length === 1) return output;
  return { ...output, formats: output.formats.filter((format) => format !== 'jpeg') };
}
