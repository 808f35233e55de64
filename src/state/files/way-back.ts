import { notify } from '../notices';
import { kept, openKept, type Kept } from './saving';

/** Goes back to an earlier document by its `documentKey`, by default without a notice. False if it is gone. */
export async function reopen(key: string, { quiet = true } = {}): Promise<boolean> {
  return (
    openKept(key, { quiet }) ||
    (await import('./recents')).openSaved(kept.get(key)?.slot ?? key, { key, quiet })
  );
}

export function offerWayBack(key: string, { document, unsaved }: Pick<Kept, 'document' | 'unsaved'>): void {
  notify({
    tone: 'info',
    topic: 'way-back',
    text: `Your work on “${document.problem.name}” is kept under Recent${unsaved ? ', until this tab closes' : ''}.`,
    action: { label: 'Go back to it', run: () => void reopen(key) },
  });
}
