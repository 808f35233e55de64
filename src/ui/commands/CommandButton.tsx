import { Button, type ButtonProps } from '../kit/Button';
import { MenuItem } from '../kit/Menu';
import { useApp } from '../kit/use-app';
import { shortcutOf, type Command } from './commands';

export function CommandButton({ command, ...button }: Partial<ButtonProps> & { readonly command: Command }) {
  const whyNot = useApp((state) => command.whyNot?.(state));
  const { label, icon, run } = command;
  const shortcut = shortcutOf(command);
  return (
    <Button
      {...{ label, icon, whyNot }}
      title={shortcut && `${label} (${shortcut})`}
      onClick={run}
      {...button}
    />
  );
}

export function CommandItem({ command }: { readonly command: Command }) {
  const whyNot = useApp((state) => command.whyNot?.(state));
  const { label, icon, run } = command;
  return <MenuItem {...{ label, icon, whyNot }} shortcut={shortcutOf(command)} onSelect={run} />;
}
