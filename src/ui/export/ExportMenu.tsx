import { Download } from 'lucide-react';
import { lazy } from 'react';
import { Boundary } from '../kit/Boundary';
import { Menu } from '../kit/Menu';

const ExportItems = lazy(() => import('./ExportItems'));

export function ExportMenu() {
  return (
    <Menu label="Export" icon={Download} className="compact">
      <Boundary name="The list of formats">
        <ExportItems />
      </Boundary>
    </Menu>
  );
}
