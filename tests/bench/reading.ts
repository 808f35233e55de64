// Time and memory to read each format, and the time to refuse an oversized file: npx tsx tests/bench/reading.ts
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { makeDocument } from '../../src/formats/document';
import { readProblem } from '../../src/formats/read';
import { WRITERS } from '../../src/formats/writers';
import { makeProblem } from '../../src/model/problem';
import { workbook } from '../formats/workbook';

const SIZES = [100, 1000, 5000];
const FIELDS = ['id', 'x', 'y', 'delivery', 'pickup', 'ready', 'due', 'service'];

const place = (at) => ({
  id: String(at),
  x: (at * 37) % 499,
  y: ((at * 91) % 997) / 2,
  delivery: at % 30,
  pickup: at % 17,
  ready: at % 800,
  due: 900 + (at % 200),
  service: 10,
});
const places = (size) => Array.from({ length: size + 1 }, (_, at) => place(at));

const written = (format) => (size) => {
  const [depot, ...customers] = places(size);
  return strToU8(WRITERS[format].write(makeDocument(makeProblem({ capacity: 200, depot, customers }))).text);
};

function vrpRep(size) {
  const nodes = places(size).map(
    ({ id, x, y }) => `<node id="${id}" type="${id === '0' ? 0 : 1}"><cx>${x}</cx><cy>${y}</cy></node>`,
  );
  const requests = places(size)
    .slice(1)
    .map(
      ({ id, ready, due, delivery }) =>
        `<request id="${id}" node="${id}"><tw><start>${ready}</start><end>${due}</end></tw><quantity>${delivery}</quantity></request>`,
    );
  return strToU8(
    `<instance><network><nodes>${nodes.join('\n')}</nodes></network><requests>${requests.join('\n')}</requests></instance>`,
  );
}

const FORMATS = {
  'Wang-Chen text': written('solomon'),
  VRPLIB: written('vrplib'),
  CSV: written('csv'),
  document: written('json'),
  'other JSON': (size) => strToU8(JSON.stringify(places(size))),
  'VRP-REP': vrpRep,
  xlsx: (size) =>
    workbook({ Data: [FIELDS, ...places(size).map((each) => FIELDS.map((field) => Number(each[field])))] }),
};

async function timed(bytes, status) {
  const started = performance.now();
  const reading = await readProblem({ name: 'bench', bytes });
  if (reading.status !== status)
    throw new Error(`Expected ${status}: ${reading.reason ?? reading.questions}`);
  return Math.round(performance.now() - started);
}

/** In a process of its own: one small read loads the code, then the peak memory grows only by what each size needs. */
async function measure([warmUp, ...paths]) {
  await timed(readFileSync(warmUp), 'read');
  const before = process.resourceUsage().maxRSS;
  const results = [];
  for (const [at, path] of paths.entries()) {
    const time = await timed(readFileSync(path), at < SIZES.length ? 'read' : 'refused');
    const growth = Math.round((process.resourceUsage().maxRSS - before) / 1024);
    results.push(at < SIZES.length ? `${time} ms, +${growth} MB` : `${time} ms`);
  }
  console.log(JSON.stringify(results));
}

async function compare() {
  const folder = mkdtempSync(join(tmpdir(), 'milkrun-'));
  const sizes = [...SIZES, 5001, 10_000, 50_000];
  const table = {};
  for (const [format, make] of Object.entries(FORMATS)) {
    const paths = [3, ...sizes].map((size) => {
      writeFileSync(join(folder, String(size)), make(size));
      return join(folder, String(size));
    });
    const results = JSON.parse(
      execFileSync(process.execPath, [...process.execArgv, process.argv[1], ...paths], { encoding: 'utf8' }),
    );
    table[format] = Object.fromEntries(
      sizes.map((size, at) => [`${at < SIZES.length ? 'read' : 'refuse'} ${size}`, results[at]]),
    );
  }
  rmSync(folder, { recursive: true });
  console.table(table);
  const tooLarge = new Uint8Array(21 * 2 ** 20);
  console.log(
    `Refusing 21 MB: ${await timed(tooLarge, 'refused')} ms as it is, ${await timed(zipSync({ tooLarge }), 'refused')} ms in a zip.`,
  );
}

await (process.argv.length > 2 ? measure(process.argv.slice(2)) : compare());
