// For engines that work on threads. Node only.
export { WorkerPool, workerTask } from './platform/node/worker-pool.js';
