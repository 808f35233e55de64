import { Fragment } from 'react';
import { WRITER_NAMES, WRITERS, type Writer } from '../../formats/writers';
import type { AppState } from '../../state/store';
import { showDialog } from '../../state/view';
import { MenuHeading, MenuItem, MenuSeparator } from '../kit/Menu';
import { useApp } from '../kit/use-app';
import { exportText } from './export-text';
import { exportFigure } from './figures';

function whyNoPlan({ document: { plan, settings } }: AppState): string | false {
  if (!plan && settings.method !== 'hand') return 'The solver has no plan yet.';
  return !plan?.routes.some((route) => route.length > 0) && 'There are no routes yet.';
}

export default function ExportItems() {
  const noPlan = useApp(whyNoPlan);
  const texts = (holds: Writer['holds']) =>
    WRITER_NAMES.filter((name) => WRITERS[name].holds === holds).map((name) => (
      <MenuItem
        key={name}
        label={WRITERS[name].label}
        hint={holds === 'document' ? 'JSON with the problem, settings and plans' : undefined}
        whyNot={holds === 'plan' && noPlan}
        onSelect={() => exportText(name)}
      />
    ));
  return (
    <>
      {texts('document')}
      <MenuSeparator />
      <MenuHeading>The problem</MenuHeading>
      {texts('problem')}
      {texts('template')}
      <MenuSeparator />
      <MenuHeading>The plan</MenuHeading>
      {texts('plan')}
      <MenuItem label="Printable report…" whyNot={noPlan} onSelect={() => showDialog('report')} />
      <MenuSeparator />
      <MenuHeading>For slides</MenuHeading>
      {(['svg', 'png'] as const).map((format) => (
        <Fragment key={format}>
          <MenuItem
            label={`Map as ${format.toUpperCase()}`}
            onSelect={() => void exportFigure('map', format)}
          />
          <MenuItem
            label={`Timeline as ${format.toUpperCase()}`}
            whyNot={noPlan}
            onSelect={() => void exportFigure('timeline', format)}
          />
        </Fragment>
      ))}
    </>
  );
}
