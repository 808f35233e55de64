import { SelectionFacts } from '../inspector/SelectionFacts';
import { useApp } from '../kit/use-app';
import { Challenge, HandButtons } from './HandControls';
import { MethodPickers } from './MethodControls';
import { RunButtons, useRunStatus } from './RunControls';

/** All that presentation mode keeps of the forms. */
export function PresenterBar() {
  const byHand = useApp((state) => state.document.settings.method === 'hand');
  const name = useApp((state) => state.document.problem.name);
  const { headline, tone } = useRunStatus();
  return (
    <>
      <h2>{name}</h2>
      <MethodPickers brief />
      {byHand && <HandButtons />}
      <RunButtons />
      {byHand && <Challenge />}
      {headline && <strong className={tone}>{headline}</strong>}
      <SelectionFacts />
    </>
  );
}
