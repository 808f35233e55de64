import { once } from 'node:events';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { appServer, listen } from '../../src/cli/serve';
import { MILKRUN, scratchFolder, startMilkrun } from './run';

const { folder, save } = scratchFolder();
for (const name of ['app', 'app-private']) mkdirSync(join(folder, name));
save('app/index.html', 'the app');
save('app/solver.wasm', 'wasm');
save('app-private/notes.txt', 'private');
save('notes.txt', 'private');

async function started(server, ports = [0]) {
  onTestFinished(() => void server.close());
  return listen(server, ports);
}

/** Sends the path as it is written, where `fetch` would tidy it first. */
async function ask(port, path) {
  const [response] = await once(get({ host: '127.0.0.1', port, path, agent: false }), 'response');
  return {
    status: response.statusCode,
    type: response.headers['content-type'],
    body: (await response.toArray()).join(''),
  };
}

describe('the local server', () => {
  it('serves the app on loopback, with the media type that wasm needs', async () => {
    const server = appServer(join(folder, 'app'));
    const port = await started(server);
    expect(server.address().address).toBe('127.0.0.1');
    expect(await ask(port, '/')).toMatchObject({ status: 200, body: 'the app' });
    expect((await ask(port, '/solver.wasm')).type).toBe('application/wasm');
  });

  it('serves nothing outside the app', async () => {
    const port = await started(appServer(join(folder, 'app')));
    for (const path of [
      '/../notes.txt',
      '/%2e%2e/notes.txt',
      '/..%2fnotes.txt',
      '/..\\notes.txt',
      '/../app-private/notes.txt',
      `/${folder}/notes.txt`,
      '/%00',
      '/%',
    ]) {
      expect([path, (await ask(port, path)).status]).toEqual([path, 404]);
    }
  });

  it('moves on from a taken port, or says that it is taken', async () => {
    const taken = await started(createServer());
    expect(await started(createServer(), [taken, 0])).not.toBe(taken);
    await expect(listen(createServer(), [taken])).rejects.toThrow(`Port ${taken} is in use`);
  });

  it('says when the app is not built', () => expect(() => appServer(folder)).toThrow(/not built/));

  it('is what milkrun starts with no command, on the app beside it', async () => {
    cpSync(dirname(MILKRUN), join(folder, 'cli'), { recursive: true });
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
    save('package.json', '{ "type": "module" }');
    const child = startMilkrun(['--port', '0'], join(folder, 'cli/milkrun.js'));
    onTestFinished(() => void child.kill());
    const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(child.stdout, 'data')));
    expect((await ask(port, '/')).body).toBe('the app');
  });
});
