import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { notify } from '../../state/notices';
import { classes } from './classes';

export interface ButtonProps extends Omit<ComponentProps<'button'>, 'children' | 'disabled'> {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly iconOnly?: boolean;
  readonly look?: 'primary' | 'quiet';
  /** Why the button cannot be used now. It stays focusable, and says so when pressed. */
  readonly whyNot?: string | false;
}

export function Button({
  label,
  icon: Icon,
  iconOnly,
  look,
  whyNot,
  onClick,
  title,
  className,
  ...rest
}: ButtonProps) {
  return (
    <button
      type="button"
      {...rest}
      className={classes('button', look, iconOnly && 'icon-only', className)}
      aria-label={iconOnly ? label : rest['aria-label']}
      aria-disabled={whyNot ? true : undefined}
      title={whyNot || title || (iconOnly ? label : undefined)}
      onClick={whyNot ? () => explainWhyNot(whyNot) : onClick}
    >
      {Icon && <Icon aria-hidden />}
      {!iconOnly && <span className="button-label">{label}</span>}
    </button>
  );
}

export function explainWhyNot(text: string): void {
  notify({ tone: 'info', topic: 'why-not', text });
}
