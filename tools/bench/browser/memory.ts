import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Send } from './devtools.js';

const SAMPLE_MS = 50;

function residentKb(pid: number): number {
  try {
    if (process.platform === 'linux')
      return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]);
    if (process.platform !== 'win32') return Number(execFileSync('ps', ['-o', 'rss=', '-p', `${pid}`]));
    const line = execFileSync('tasklist', ['/nh', '/fo', 'csv', '/fi', `pid eq ${pid}`], {
      encoding: 'utf8',
    });
    return Number(line.trim().split('","').at(-1)!.replace(/\D/g, ''));
  } catch {
    // The process has ended.
    return 0;
  }
}

/** Samples the resident memory of all of a browser's processes. The returned function gives the peak growth, in MB. */
export async function watchMemory(browser: Send): Promise<() => number> {
  const { processInfo }: { processInfo: { id: number }[] } = await browser('SystemInfo.getProcessInfo');
  const total = () => processInfo.reduce((sum, { id }) => sum + residentKb(id), 0);
  const before = total();
  let peak = before;
  const timer = setInterval(() => (peak = Math.max(peak, total())), SAMPLE_MS).unref();
  return () => {
    clearInterval(timer);
    return (Math.max(peak, total()) - before) / 1024;
  };
}
