import type { ReactNode } from 'react';

/** Outlives the components, so that a visit to another view leaves folds as they were. */
const unfolded = new Set<string>();

interface Props {
  readonly title: string;
  /** The gist of what is inside. */
  readonly hint?: string | false;
  readonly children: ReactNode;
}

export function Fold({ title, hint, children }: Props) {
  return (
    <details
      className="fold"
      open={unfolded.has(title)}
      onToggle={({ currentTarget }) => (currentTarget.open ? unfolded.add(title) : unfolded.delete(title))}
    >
      <summary>
        {title} <span className="hint">{hint}</span>
      </summary>
      <div className="stack">{children}</div>
    </details>
  );
}
