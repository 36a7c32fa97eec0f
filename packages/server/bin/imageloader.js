#!/usr/bin/env node
// Not built, so that a package manager can link it before the first build.
import '../dist/cli.js';
