// The way in for files and pasted text. The work is done in opening.ts, which loads on demand.
import { messageOf, notify } from '../notices';

/** A problem, plans for the open problem, or both. */
export function openFiles(files: readonly File[]): Promise<void> {
  return import('./opening').then((opening) => opening.openFiles(files)).catch(reportFailure);
}

/** Cells from a spreadsheet, the text of any file that Milkrun reads, or a link. */
export function openPasted(text: string): Promise<void> {
  return import('./opening').then((opening) => opening.openPasted(text)).catch(reportFailure);
}

function reportFailure(error: unknown): void {
  notify({ tone: 'error', topic: 'file', text: `Nothing was opened: ${messageOf(error)}` });
}
