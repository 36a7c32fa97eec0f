import { conformanceChecks } from '@imageloader/core/testing';
import { JimpLoader } from '@imageloader/engine-jimp';
import { test } from '@jest/globals';

for (const { name, run } of conformanceChecks(() => new JimpLoader())) test(name, run);
