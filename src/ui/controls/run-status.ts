import { formatNumber, formatTotal } from '../../model/figures';
import { METHODS } from '../../solvers/methods';
import { gapPercent, type Run } from '../../state/run';

export interface RunStatus {
  readonly headline?: string;
  readonly detail?: string;
  readonly tone?: 'good' | 'fault';
}

const STAND_IN = 'The plan on screen is an earlier one.';

/** What a run has shown, in words. `value` is the objective's for the plan on screen. */
export function runStatus(run: Run, value: number): RunStatus {
  const { phase, method, outcome, note, bound, standIn } = run;
  if (!method || phase === 'asking') return {};
  const time = `${formatNumber(run.seconds, run.seconds < 1 ? 2 : 1)} s`;
  const sentences = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(' ');
  const floor = bound !== undefined && `No plan can be below ${formatTotal(bound)} (the bound).`;
  const best =
    bound === undefined ? 'Best found' : `Best found, gap ${formatNumber(gapPercent(value, bound))}%`;

  if (phase === 'failed') return { headline: 'The solver failed', detail: STAND_IN, tone: 'fault' };
  if (phase === 'solving') {
    if (run.brief) return {};
    return {
      headline: standIn ? 'Looking for a plan…' : bound === undefined ? 'Improving…' : best,
      detail: sentences(floor),
    };
  }
  if (outcome === 'optimal')
    return {
      headline: 'Proven optimal',
      detail: sentences(note ?? `No better plan exists. The proof took ${time}.`),
      tone: 'good',
    };
  if (outcome === 'impossible')
    return { headline: 'Proven impossible', detail: sentences(note, standIn && STAND_IN), tone: 'fault' };
  if (outcome === 'too-large')
    return {
      headline: 'Too large for this method',
      detail: sentences(note, standIn && STAND_IN),
      tone: 'fault',
    };
  if (standIn) {
    const headline = phase === 'stopped' ? 'Stopped before a plan was found' : 'None found in time';
    return { headline, detail: sentences(note, floor, STAND_IN), tone: 'fault' };
  }
  if (!METHODS[method].timed) return {};
  const effort = run.iterations
    ? `${run.iterations.toLocaleString('en')} tries in ${time}.`
    : `After ${time}.`;
  return {
    headline: phase === 'stopped' ? `Stopped. ${best}` : best,
    detail: sentences(floor || effort, note),
  };
}
