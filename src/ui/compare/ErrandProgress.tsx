import { cancelErrand, type Errand } from '../../state/compare/solving';
import { Button } from '../kit/Button';
import './errand.css';

export function ErrandProgress({ errand }: { readonly errand: Errand }) {
  return (
    <div className="errand">
      <div>
        <p className="hint" role="status">
          {errand.doing}…
        </p>
        <progress aria-label="Solving" value={errand.share} />
      </div>
      <Button label="Cancel" onClick={cancelErrand} />
    </div>
  );
}
