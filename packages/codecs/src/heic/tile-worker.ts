import { workerTask } from '@imageloader/core/workers';
import { HeifFile } from './heif-file.js';
import { type TileJob, type Tiles, takeTiles } from './tiles.js';

export default workerTask<TileJob, Tiles>(
  async (job) => (job.taken.includes(0) ? takeTiles(await HeifFile.open(job.bytes, ''), job) : new Map()),
  (tiles) => [...tiles.values()].map(({ data }) => data),
);
