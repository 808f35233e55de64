import { Field, type FieldProps } from './Field';
import { numberText, parseTyped, type NumberStyle } from './typed-number';

interface Props extends Omit<FieldProps, 'value' | 'onCommit'>, NumberStyle {
  readonly value: number;
  readonly onCommit: (value: number) => string | undefined | void;
}

export function NumberField({ value, onCommit, unlimited, clock, ...field }: Props) {
  return (
    <Field
      placeholder={unlimited ? 'No limit' : undefined}
      {...field}
      value={numberText(value, { clock })}
      onCommit={(text) => {
        const parsed = parseTyped(text, { unlimited, clock });
        return typeof parsed === 'number' ? onCommit(parsed) : parsed.error;
      }}
    />
  );
}
