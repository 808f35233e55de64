// Public benchmark files and their right answers are not part of the project: MILKRUN_REFERENCE names their folder.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';

export const hasReference = Boolean(process.env.MILKRUN_REFERENCE);

export const referencePath = (path: string) => join(process.env.MILKRUN_REFERENCE ?? '', path);

export const referenceText = (path: string) => readFileSync(referencePath(path), 'utf8');

/** Paths, within the reference folder, of the files of `folder` that end in `ending`. */
export const referenceFiles = (folder: string, ending = '') =>
  readdirSync(referencePath(folder))
    .filter((name) => name.endsWith(ending))
    .sort()
    .map((name) => `${folder}/${name}`);

export const expectedRows = (name: string) =>
  Papa.parse<Record<string, string>>(referenceText(`expected/${name}`), {
    header: true,
    skipEmptyLines: true,
  }).data;
