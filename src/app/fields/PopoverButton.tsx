import { useRef, useState, type ComponentProps, type ComponentType, type RefObject } from 'react';
import { IconButton } from './IconButton.tsx';

/** To spread on a `Popover`. */
export interface PopoverState {
  triggerRef: RefObject<HTMLButtonElement | null>;
  isOpen: boolean;
  onOpenChange(open: boolean): void;
}

interface Props extends Pick<ComponentProps<typeof IconButton>, 'icon' | 'label' | 'labelled'> {
  Popup: ComponentType<PopoverState>;
}

/** A button with a menu. Unlike a `MenuTrigger` it needs none of the menu's code until it is pressed. */
export function PopoverButton({ Popup, ...button }: Props) {
  const trigger = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState<boolean>();
  return (
    <>
      <IconButton {...button} ref={trigger} expanded={open ?? false} onPress={() => setOpen(true)} />
      {open !== undefined && <Popup triggerRef={trigger} isOpen={open} onOpenChange={setOpen} />}
    </>
  );
}
