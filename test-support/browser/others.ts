import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { tempFolder } from '../folders.js';
import { until } from '../waiting.js';
import { findProgram } from './find.mjs';

/** Starts a program in a process group of its own, and returns what ends the group. */
function run(program: string, args: string[]): () => Promise<void> {
  const home = tempFolder();
  const env = { ...process.env, HOME: home, TMPDIR: home, XDG_CACHE_HOME: home, XDG_DATA_HOME: home };
  const child = spawn(program, args, { detached: true, stdio: 'ignore', env });
  const ended = once(child, 'exit');
  return async () => {
    if (child.exitCode === null) process.kill(-child.pid!, 'SIGTERM');
    await ended;
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

const firefoxProgram = findProgram('firefox-esr', 'firefox');

/** Each opens a page that reports by itself, and resolves to what closes the browser. */
export const firefox = {
  installed: firefoxProgram !== undefined && process.platform !== 'win32',
  async open(url: string, preferences = {}) {
    const profile = tempFolder();
    const port = Number(new URL(url).port);
    const all = {
      'app.update.enabled': false,
      'app.normandy.enabled': false,
      'datareporting.policy.dataSubmissionEnabled': false,
      'toolkit.telemetry.enabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.trr.mode': 5,
      'network.dns.disabled': true,
      // Whatever else it would fetch goes to the test's own server, which refuses it.
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': port,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': port,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      ...preferences,
    };
    const lines = Object.entries(all).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`);
    writeFileSync(join(profile, 'user.js'), lines.join(''));
    return run(firefoxProgram!, ['--headless', '--no-remote', '--profile', profile, url]);
  },
};

export const webkit = {
  installed: Boolean(findProgram('WebKitWebDriver') && findProgram('xvfb-run')),
  async open(url: string) {
    const port = await freePort();
    const close = run('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`]);
    const driver = `http://127.0.0.1:${port}`;
    async function post(path: string, body: object) {
      const response = await fetch(driver + path, { method: 'POST', body: JSON.stringify(body) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`WebKit: ${value.message}`);
      return value;
    }
    try {
      await until(() => fetch(`${driver}/status`).catch(() => false), 'WebKitWebDriver listening');
      const { sessionId } = await post('/session', {
        capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } },
      });
      await post(`/session/${sessionId}/url`, { url });
      return close;
    } catch (thrown) {
      await close();
      throw thrown;
    }
  },
};
