import { isCustomer, type Place, type Problem } from '../../model/problem';
import type { PlaceField } from '../../model/validate';
import { editPlace } from '../../state/edits';
import { NumberField } from '../kit/NumberField';

type Units = Pick<Problem, 'geographic' | 'clock'>;

/** Every value of a place, in the order that the inspector and the table show them. */
export const PLACE_FIELDS: readonly PlaceField[] = [
  'x',
  'y',
  'delivery',
  'pickup',
  'ready',
  'due',
  'service',
];

const MEANINGS: Partial<Record<PlaceField, string>> = {
  delivery: 'Goods brought from the depot (D)',
  pickup: 'Goods taken back to the depot (P)',
  ready: 'When the window opens (a). An earlier vehicle waits.',
  due: 'When the window closes (b). No vehicle may arrive later.',
  service: 'How long the stop takes (s)',
};

export function fieldLabel(field: PlaceField, { geographic }: Pick<Units, 'geographic'>): string {
  const [x, y] = geographic ? ['Longitude', 'Latitude'] : ['x', 'y'];
  return {
    x,
    y,
    delivery: 'Delivery',
    pickup: 'Pick-up',
    ready: 'Ready time',
    due: 'Due time',
    service: 'Service time',
  }[field];
}

function valueOf(place: Place, field: PlaceField): number | undefined {
  if (isCustomer(place)) return place[field];
  return field === 'delivery' || field === 'pickup' || field === 'service' ? undefined : place[field];
}

interface Props extends Units {
  readonly place: Place;
  readonly field: PlaceField;
  readonly inTable?: boolean;
}

/** One value of a place, to edit. The depot has no goods and no service, so those give nothing. */
export function PlaceInput({ place, field, geographic, clock, inTable }: Props) {
  const value = valueOf(place, field);
  if (value === undefined) return null;
  const label = fieldLabel(field, { geographic });
  return (
    <NumberField
      label={inTable ? `${label} of ${isCustomer(place) ? place.id : 'the depot'}` : label}
      hideLabel={inTable}
      title={MEANINGS[field]}
      value={value}
      unlimited={field === 'due'}
      clock={clock && (field === 'ready' || field === 'due')}
      onCommit={(typed) => editPlace(place.id, { [field]: typed })}
    />
  );
}
