import { useState } from 'react';
import { makeDocument } from '../../formats/document';
import { generateProblem, LAYOUTS, WINDOWS, type GeneratorOptions } from '../../instances/generator';
import { MAX_CUSTOMERS } from '../../model/problem';
import { openDocument } from '../../state/history';
import { closeDialog } from '../../state/view';
import { Button } from '../kit/Button';
import { Dialog } from '../kit/Dialog';
import { Select } from '../kit/Select';
import { WholeNumberInput } from '../kit/WholeNumberInput';

const LABELS = { random: 'Random', clustered: 'Clustered', mixed: 'Mixed', tight: 'Tight', wide: 'Wide' };

export default function GenerateDialog() {
  const [layout, setLayout] = useState<GeneratorOptions['layout']>('clustered');
  const [windows, setWindows] = useState<GeneratorOptions['windows']>('tight');

  function generate(form: FormData) {
    const [customers, seed] = [Number(form.get('customers')), Number(form.get('seed'))];
    openDocument(makeDocument(generateProblem({ customers, layout, windows, seed })));
    closeDialog();
  }

  return (
    <Dialog title="Generate a problem" description="The same choices and seed always give the same problem.">
      <form className="stack" action={generate}>
        <div className="pair">
          <WholeNumberInput
            label="Customers"
            name="customers"
            defaultValue={50}
            min={1}
            max={MAX_CUSTOMERS}
          />
          <WholeNumberInput label="Seed" name="seed" defaultValue={1} min={0} max={999_999_999} />
          <Select
            label="Layout"
            value={layout}
            options={LAYOUTS}
            labelOf={(key) => LABELS[key]}
            onChange={setLayout}
          />
          <Select
            label="Time windows"
            value={windows}
            options={WINDOWS}
            labelOf={(key) => LABELS[key]}
            onChange={setWindows}
          />
        </div>
        <div className="row dialog-actions">
          <Button label="Generate" look="primary" type="submit" />
        </div>
      </form>
    </Dialog>
  );
}
