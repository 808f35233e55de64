// A file under the user's eye: each correction reads it again.
import { createStore } from 'zustand/vanilla';
import type { InputFile, Preview, ReadChoices, Reading } from '../../formats/reading';
import { withReader } from '../../workers/read';
import { dismiss, messageOf } from '../notices';
import { closeDialog, showDialog } from '../view';
import { withCurrentSettings } from './carry-settings';
import { openPlans } from './marking';
import { openAs } from './saving';

export interface Import {
  readonly file: InputFile;
  /** Plans that came with the file, and open once it has. */
  readonly plans: readonly InputFile[];
  readonly choices: ReadChoices;
  readonly reading: Reading;
  /** The last table that was found, so that a bad choice does not take away the means to mend it. */
  readonly preview?: Preview;
}

export const previewStore = createStore<{ current: Import | null; busy: boolean }>(() => ({
  current: null,
  busy: false,
}));

let rereading = new AbortController();
let settled = Promise.resolve();

export function showPreview(file: InputFile, reading: Reading, plans: readonly InputFile[] = []): void {
  rereading.abort();
  previewStore.setState({
    current: { file, plans, reading, choices: {}, preview: reading.preview },
    busy: false,
  });
  // On a phone these would cover the dialog's buttons.
  for (const topic of ['way-back', 'plan-file', 'export']) dismiss(topic);
  showDialog('import');
}

export function closePreview(): void {
  rereading.abort();
  closeDialog();
  previewStore.setState({ current: null, busy: false });
}

export function correct(change: ReadChoices): Promise<void> {
  const { current } = previewStore.getState();
  if (!current) return settled;
  // Columns and rows belong to one table.
  const outdated = change.sheet || change.encoding ? { columns: undefined, depot: undefined } : {};
  const renamed = change.columns && change.columns.indexOf('id') !== current.preview?.columns.indexOf('id');
  const { depot } = current.choices;
  const choices = {
    ...current.choices,
    depot: renamed && typeof depot === 'string' ? undefined : depot,
    ...outdated,
    ...change,
  };
  rereading.abort();
  const { signal } = (rereading = new AbortController());
  previewStore.setState({ current: { ...current, choices }, busy: true });
  settled = withReader<Reading>(signal, (reader) => reader.readProblem(current.file, choices))
    .catch((error: unknown): Reading => ({
      status: 'refused',
      reason: `It was not read: ${messageOf(error)}`,
    }))
    .then((reading) => {
      if (signal.aborted) return;
      const preview = reading.preview ?? current.preview;
      previewStore.setState({ current: { ...current, choices, reading, preview }, busy: false });
    });
  return settled;
}

export const documentOf = (reading: Reading) => (reading.status === 'refused' ? undefined : reading.document);

/** Opens the file as it now reads. A correction that is still being read is waited for. */
export async function acceptPreview(): Promise<void> {
  await settled;
  const { current } = previewStore.getState();
  const document = current && documentOf(current.reading);
  if (!document) return;
  closePreview();
  dismiss('file');
  // Corrections are work too.
  openAs(withCurrentSettings(document), {
    standing: Object.keys(current.choices).length > 0 ? 'edited' : 'opened',
  });
  await openPlans(current.plans);
}
