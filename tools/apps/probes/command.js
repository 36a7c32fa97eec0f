// The server probes as a program. It has to end by itself.
import { writeFileSync } from 'node:fs';
import process from 'node:process';
import { probe } from './server.js';

probe(JSON.parse(process.env.PROBE)).then((report) => writeFileSync('report.json', JSON.stringify(report)));
