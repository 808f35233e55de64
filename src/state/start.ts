import { makeDocument } from '../formats/document';
import { FIRST_EXAMPLE } from '../instances/examples';
import { openDocument } from './history';

/** Opens what the page should begin with. */
export function start(): void {
  openDocument(makeDocument(FIRST_EXAMPLE.make()));
}
