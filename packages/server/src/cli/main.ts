import { createRequire } from 'node:module';
import { inTermsOfFlags, readCommand } from './arguments.js';
import { HELP } from './help.js';
import { log, serve } from './serve.js';

try {
  const command = readCommand(process.argv.slice(2), process.env);
  if (command === 'help') process.stdout.write(HELP);
  else if (command === 'version') console.log(createRequire(import.meta.url)('../package.json').version);
  else await serve(command);
} catch (thrown) {
  const { message, code } = thrown as NodeJS.ErrnoException;
  log(code === 'EADDRINUSE' ? `${message}; choose another --port` : inTermsOfFlags(message));
  console.error('See imageloader --help.');
  process.exitCode = 1;
}
