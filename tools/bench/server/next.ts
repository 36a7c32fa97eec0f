import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENV, type Servers } from './servers.js';

/** `next start` on an app of one page with the default image settings, and these files as its public folder. */
export function startNext(servers: Servers, peers: string, root: string): Promise<number> {
  const home = join(peers, 'node_modules', 'next');
  const next = join(home, 'dist', 'bin', 'next');
  const { version } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  const app = join(peers, 'out', `next-${version}`);
  const built = join(app, 'built');
  if (!existsSync(built)) {
    mkdirSync(join(app, 'pages'), { recursive: true });
    writeFileSync(join(app, 'package.json'), '{ "private": true }');
    writeFileSync(join(app, 'pages', 'index.js'), 'export default function Page() { return null; }');
    writeFileSync(
      join(app, 'next.config.js'),
      `module.exports = ${JSON.stringify({ outputFileTracingRoot: peers })};`,
    );
    const build = spawnSync(process.execPath, [next, 'build', '--webpack'], { cwd: app, env: ENV });
    if (build.status !== 0) throw new Error(`next build failed: ${build.stdout}${build.stderr}`);
    writeFileSync(built, '');
  }
  for (const stale of ['public', join('.next', 'cache', 'images')])
    rmSync(join(app, stale), { recursive: true, force: true });
  cpSync(root, join(app, 'public'), { recursive: true });
  return servers.start([next, 'start', '--hostname', '127.0.0.1', '--port', '0'], app);
}
