import * as Radix from '@radix-ui/react-dropdown-menu';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, type ButtonProps } from './Button';

interface MenuProps extends Pick<ButtonProps, 'label' | 'icon' | 'iconOnly' | 'className'> {
  readonly children: ReactNode;
}

export function Menu({ children, ...button }: MenuProps) {
  return (
    <Radix.Root modal={false}>
      <Radix.Trigger asChild>
        <Button look="quiet" {...button} />
      </Radix.Trigger>
      <Radix.Content className="floating menu" align="start" sideOffset={4} collisionPadding={8}>
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}

interface ItemProps {
  readonly label: string;
  readonly hint?: string;
  readonly icon?: LucideIcon;
  readonly shortcut?: string;
  /** Why the item cannot be used now; shown in place of the hint. */
  readonly whyNot?: string | false;
  readonly onSelect: () => void;
}

export function MenuItem({ label, hint, icon: Icon, shortcut, whyNot, onSelect }: ItemProps) {
  return (
    <Radix.Item
      className="menu-item"
      disabled={Boolean(whyNot)}
      textValue={label}
      onSelect={() => onSelect()}
    >
      {Icon && <Icon aria-hidden />}
      <span>
        {label}
        {(whyNot || hint) && <span className="hint">{whyNot || hint}</span>}
      </span>
      {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
    </Radix.Item>
  );
}

export function MenuHeading({ children }: { readonly children: string }) {
  return <Radix.Label className="menu-heading">{children}</Radix.Label>;
}

export function MenuSeparator() {
  return <Radix.Separator className="menu-separator" />;
}
