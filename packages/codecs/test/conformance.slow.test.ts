import { decoders, encoders } from '@imageloader/codecs';
import { PipelineLoader } from '@imageloader/core';
import { PortableRenderer } from '@imageloader/core/engine';
import { conformanceChecks } from '@imageloader/core/testing';
import { test } from '@jest/globals';

// The manual's smallest engine, which has no library of its own.
const create = () => new PipelineLoader(new PortableRenderer({ name: 'wasm', decoders, encoders }));

for (const { name, run } of conformanceChecks(create)) test(name, run);
