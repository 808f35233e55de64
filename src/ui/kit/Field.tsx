import { useId, useState, type ComponentProps, type KeyboardEvent } from 'react';
import { sentence } from './words';

export interface FieldProps extends Pick<
  ComponentProps<'input'>,
  'placeholder' | 'inputMode' | 'title' | 'name'
> {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly value: string;
  /** Called on Enter or on leaving the field. Returns why the text cannot be used, if it cannot. */
  readonly onCommit: (text: string) => string | undefined | void;
}

/** Holds what is typed until it is committed. Refused text stays, with the reason beside it; Escape drops it. */
export function Field({ label, hideLabel, value, onCommit, ...input }: FieldProps) {
  const id = useId();
  const [typed, setTyped] = useState<{ text: string; over: string; error?: string } | null>(null);
  // Undo or a drag may change the value under a draft, which is then out of date for good.
  if (typed && typed.over !== value) setTyped(null);

  function commit() {
    if (!typed) return;
    const error = typed.text.trim() === value ? undefined : onCommit(typed.text.trim());
    setTyped(error ? { ...typed, error } : null);
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Enter') commit();
    if (event.key === 'Escape' && typed) {
      event.stopPropagation();
      setTyped(null);
    }
  }

  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      <input
        {...input}
        id={id}
        value={typed?.text ?? value}
        autoComplete="off"
        spellCheck={false}
        data-committed={typed ? undefined : ''}
        aria-invalid={typed?.error ? true : undefined}
        aria-describedby={typed?.error ? `${id}-error` : undefined}
        onChange={(event) => setTyped({ text: event.target.value, over: value })}
        onBlur={commit}
        onKeyDown={onKeyDown}
      />
      {typed?.error && (
        <p id={`${id}-error`} role="alert" className="field-error">
          {sentence(typed.error)}
        </p>
      )}
    </div>
  );
}
