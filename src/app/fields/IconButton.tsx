import type { LucideIcon } from 'lucide-react';
import type { Ref } from 'react';
import { Button, Tooltip, TooltipTrigger } from 'react-aria-components';

interface Props {
  icon: LucideIcon;
  label: string;
  /** Shows the label beside the icon. */
  labelled?: boolean;
  shortcut?: string;
  pressed?: boolean;
  /** For a button that opens a popover. */
  expanded?: boolean;
  ref?: Ref<HTMLButtonElement>;
  disabled?: boolean;
  onPress?(): void;
}

export function IconButton({
  icon: Icon,
  label,
  labelled,
  shortcut,
  pressed,
  expanded,
  ref,
  disabled,
  onPress,
}: Props) {
  return (
    <TooltipTrigger delay={500} isDisabled={labelled && !shortcut}>
      <Button
        ref={ref}
        aria-expanded={expanded}
        aria-haspopup={expanded === undefined ? undefined : 'dialog'}
        className="button"
        aria-label={label}
        aria-pressed={pressed}
        isDisabled={disabled}
        onPress={onPress}
      >
        <Icon size={16} strokeWidth={1.75} aria-hidden />
        {labelled && label}
      </Button>
      <Tooltip className="tooltip" placement="bottom" offset={6}>
        {label}
        {shortcut && <kbd>{shortcut}</kbd>}
      </Tooltip>
    </TooltipTrigger>
  );
}
