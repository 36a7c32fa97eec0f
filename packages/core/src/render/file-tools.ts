// What only a load that opens a file needs. It is one lazy chunk.
export { declaredSize, inspect, unwrap } from '../inspect/index.js';
export { planRequest } from '../plan/planner.js';
export { canShareDecode, planSharedDecode } from '../plan/shared-decode.js';
export { runPostprocessor } from '../postprocess/run-postprocessor.js';
export { DecodeBatch } from './decode-batch.js';
export { renderWithCodecs } from './with-codecs.js';
