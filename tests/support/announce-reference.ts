import { hasReference } from './reference';

export default function announceReference() {
  if (!hasReference)
    console.log('MILKRUN_REFERENCE is not set: tests on the public benchmark files are skipped.');
}
