import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import type { ButtonProps } from '../kit/Button';

export function PinButton(props: Partial<ButtonProps>) {
  return <CommandButton command={COMMANDS.pin} {...props} />;
}
