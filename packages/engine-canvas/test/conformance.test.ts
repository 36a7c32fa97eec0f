import { conformanceChecks } from '@imageloader/core/testing';
import { CanvasLoader } from '@imageloader/engine-canvas';
import { test } from '@jest/globals';

for (const { name, run } of conformanceChecks(() => new CanvasLoader())) test(name, run);
