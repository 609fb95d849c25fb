import { Languages } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import { IconButton } from '../fields/IconButton.tsx';
import { soon } from '../results/deferred.tsx';
import type { Preferences as Choices } from '../storage/preferences.ts';
import { prefer } from '../storage/usePreferences.ts';
import { t } from '../words.ts';

const PreferenceChoices = soon(async () => (await import('./PreferenceChoices.tsx')).PreferenceChoices);

/** A choice draws the whole page anew, this too. It comes back open, where the user was. */
let resumed: keyof Choices | undefined;

function choose(name: keyof Choices, change: Partial<Choices>): void {
  resumed = name;
  void prefer(change);
}

export function Preferences() {
  const [open, setOpen] = useState(false);
  const trigger = useRef<HTMLButtonElement>(null);
  // The start screen and the toolbar may each have one of these; only the one that can be reached comes back open.
  useEffect(() => {
    if (!resumed) return;
    const button = trigger.current;
    button?.focus();
    const reopening = setTimeout(() => setOpen(document.activeElement === button));
    return () => clearTimeout(reopening);
  }, []);
  const toggle = (next: boolean): void => {
    resumed = undefined;
    setOpen(next);
  };
  return (
    <span className="preferences-button">
      <IconButton
        ref={trigger}
        icon={Languages}
        label={t('preferences.title')}
        expanded={open}
        onPress={() => toggle(true)}
      />
      {open && (
        <PreferenceChoices
          triggerRef={trigger}
          isOpen
          onOpenChange={toggle}
          focused={resumed ?? 'language'}
          choose={choose}
        />
      )}
    </span>
  );
}
