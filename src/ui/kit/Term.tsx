import * as Popover from '@radix-ui/react-popover';
import { memo } from 'react';

interface Props {
  readonly children: string;
  readonly meaning: string;
}

/** A word that explains itself on hover, tap or Enter. */
export const Term = memo(function Term({ children, meaning }: Props) {
  return (
    <Popover.Root>
      <Popover.Trigger className="term" title={meaning}>
        {children}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="floating term-meaning"
          aria-label={children}
          sideOffset={4}
          collisionPadding={8}
        >
          {meaning}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
});
