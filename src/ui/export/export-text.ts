import { WRITERS, type Writer, type WriterName } from '../../formats/writers';
import { notify } from '../../state/notices';
import { store } from '../../state/store';
import { download } from '../kit/download';

/** Without it, Excel reads a CSV file in the local code page. */
const BYTE_ORDER_MARK = '\uFEFF';

export function exportText(name: WriterName): void {
  const { document } = store.getState();
  const { extension, mediaType, holds, write }: Writer = WRITERS[name];
  const { text, warnings } = write(document);
  const base = holds === 'template' ? 'milkrun-template' : baseName(document.problem.name);
  const mark = extension === 'csv' && /\P{ASCII}/u.test(text) ? BYTE_ORDER_MARK : '';
  offerFile(
    `${base}${name === 'schedule' ? '-schedule' : ''}.${extension}`,
    mark + text,
    mediaType,
    warnings,
  );
}

export function baseName(name: string): string {
  return (
    name
      .replaceAll(/[^\p{L}\p{N}_]+/gu, '-')
      .slice(0, 80)
      .replaceAll(/^-|-$/g, '') || 'milkrun'
  );
}

export function offerFile(
  name: string,
  content: BlobPart,
  type: string,
  warnings: readonly string[] = [],
): void {
  download(name, content, type);
  notify({
    tone: warnings.length > 0 ? 'warning' : 'info',
    topic: 'export',
    text: `Exported ${name}.`,
    details: warnings,
  });
}
