import type { Browser } from 'playwright-core';
import type { Origin } from './origin.js';
import type { Project } from './project.js';

/** What a set-up is given. */
export interface Trial {
  /** Its own folder, outside the checkout. */
  readonly project: Project;
  readonly browser: Browser;
  readonly origin: Origin;
  /** False under `--built`, which leaves out the development servers. */
  readonly dev: boolean;
  /** Runs and reports one check. The set-up goes on if it fails. */
  check(promise: string, work: () => unknown): Promise<void>;
  /** Where to save a screenshot. */
  screenshot(name: string): string;
}

/** One tool, or one version of it, with its default settings. */
export type Setup = (trial: Trial) => Promise<void>;
