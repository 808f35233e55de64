import { useId, useRef } from 'react';

interface Props<Value> {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly value: Value;
  readonly options: readonly Value[];
  readonly labelOf: (value: Value) => string;
  readonly onChange: (value: Value) => void;
  readonly hint?: string | false;
}

export function Select<Value extends string | number>(props: Props<Value>) {
  const { label, hideLabel, value, options, labelOf, onChange, hint } = props;
  const id = useId();
  const byPointer = useRef(false);
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      <select
        id={id}
        value={value}
        aria-describedby={hint ? `${id}-hint` : undefined}
        onPointerDown={() => (byPointer.current = true)}
        onKeyDown={() => (byPointer.current = false)}
        onChange={({ target }) => {
          onChange(options[target.selectedIndex] ?? value);
          // Otherwise the next key, meant as a shortcut, would choose another option.
          if (byPointer.current) target.blur();
        }}
      >
        {options.map((option) => (
          <option key={option} value={option}>
            {labelOf(option)}
          </option>
        ))}
      </select>
      {hint && (
        <p id={`${id}-hint`} className="hint">
          {hint}
        </p>
      )}
    </div>
  );
}
