import type { ReactNode } from 'react';

/** A table that scrolls sideways on a narrow screen, by keyboard too. */
export function WideTable({ label, children }: { readonly label: string; readonly children: ReactNode }) {
  return (
    <div className="study-table" role="group" aria-label={label} tabIndex={0}>
      <table className="data-table" aria-label={label}>
        {children}
      </table>
    </div>
  );
}
