import { useId, useState, type SyntheticEvent } from 'react';
import { giveAnswer } from '../../state/lessons/checking';
import { parseTyped } from '../kit/typed-number';
import { sentence } from '../kit/words';

export function AnswerForm({ label, passed }: { readonly label: string; readonly passed: boolean }) {
  const id = useId();
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const answer = parseTyped(text.trim(), {});
    setError(typeof answer === 'number' ? undefined : answer.error);
    if (typeof answer === 'number') giveAnswer(answer);
  }

  return (
    <form className="field lesson-answer" onSubmit={submit}>
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        value={text}
        inputMode="decimal"
        autoComplete="off"
        readOnly={passed}
        aria-invalid={error ? true : undefined}
        onChange={(event) => setText(event.target.value)}
      />
      {!passed && (
        <button type="submit" className="button">
          Check
        </button>
      )}
      {error && (
        <p role="alert" className="field-error">
          {sentence(error)}
        </p>
      )}
    </form>
  );
}
