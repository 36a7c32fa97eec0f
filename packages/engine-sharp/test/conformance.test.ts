import { conformanceChecks } from '@imageloader/core/testing';
import { SharpLoader } from '@imageloader/engine-sharp';
import { test } from '@jest/globals';

for (const { name, run } of conformanceChecks(() => new SharpLoader())) test(name, run);
