// Runs the built command line, which `npm test` builds first.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export const MILKRUN = resolve('dist/cli/milkrun.js');

export const milkrun = (args, input?) =>
  spawnSync(process.execPath, [MILKRUN, ...args], { encoding: 'utf8', input, maxBuffer: 2 ** 26 });

export const startMilkrun = (args, entry = MILKRUN) => spawn(process.execPath, [entry, ...args]);

/** A folder that lasts for one test file, and a way to put a file in it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'milkrun-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const save = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  return { folder, save };
}
