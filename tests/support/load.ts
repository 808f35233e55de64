import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readProblem } from '../../src/formats/read';
import type { Problem } from '../../src/model/problem';
import { referencePath } from './reference';

export const referenceFile = (path: string) => ({
  name: basename(path),
  bytes: readFileSync(referencePath(path)),
});

/** The problem in a file of the reference folder, such as 'data/solomon/C101.txt'. */
export async function loadReference(path: string): Promise<Problem> {
  const reading = await readProblem(referenceFile(path));
  if (reading.status === 'refused') throw new Error(`${path}: ${reading.reason}`);
  if (!reading.document) throw new Error(`${path} has no best reading`);
  return reading.document.problem;
}
