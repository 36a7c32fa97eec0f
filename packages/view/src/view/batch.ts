import { reportUncaught } from './report-error.js';

/** Reads the layout, and returns the step that changes the page. */
type Job = () => () => void;

const due = new Set<Job>();

function run(): void {
  const jobs = [...due];
  due.clear();
  for (const write of jobs.map((read) => read())) {
    try {
      write();
    } catch (thrown) {
      reportUncaught(thrown);
    }
  }
}

/**
 * Runs a job after the current script and before the next paint. All jobs read before any writes, so a
 * thousand new views cost one layout.
 */
export function schedule(job: Job): void {
  if (due.size === 0) queueMicrotask(run);
  due.add(job);
}
