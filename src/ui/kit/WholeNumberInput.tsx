import { useId } from 'react';

interface Props {
  readonly label: string;
  readonly name: string;
  readonly defaultValue: number;
  readonly min: number;
  readonly max: number;
}

/** For a form that is submitted as a whole: the browser keeps it from submitting, and says why, beside the field. */
export function WholeNumberInput({ label, ...input }: Props) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input {...input} id={id} type="number" required />
    </div>
  );
}
