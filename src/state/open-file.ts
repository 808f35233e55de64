import { openDocument } from './history';
import { notify } from './notices';

export async function openFile(file: File): Promise<void> {
  const { readProblem } = await import('../formats/read');
  const reading = await readProblem({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  if (reading.status === 'read') return openDocument(reading.document);
  const cause = reading.status === 'refused' ? reading.reason : reading.questions.join(' ');
  notify({ tone: 'error', topic: 'file', text: `${file.name} was not opened. ${cause}` });
}
