import { Menu, MenuItem, Popover } from 'react-aria-components';
import type { PopoverState } from '../fields/PopoverButton.tsx';
import { useApp } from '../state/store.ts';
import { everyAction } from '../windows/actions.ts';
import { t } from '../words.ts';

const NAMES = ['explore tint', 'explore advice', 'explore search', 'sweep', 'compare'];

export function ExploreMenu(popover: PopoverState) {
  const state = useApp.getState();
  const actions = everyAction();
  return (
    <Popover {...popover} aria-label={t('explore.menu')} className="card menu explore-menu" placement="bottom start">
      {/* oxlint-disable-next-line jsx-a11y/no-autofocus -- an open menu has the focus */}
      <Menu autoFocus aria-label={t('explore.menu')} onClose={() => popover.onOpenChange(false)}>
        {NAMES.flatMap((name) => actions.filter((action) => action.name === name)).map(
          ({ name, label, icon: Icon, enabled, run }) => (
            <MenuItem
              key={name}
              textValue={label}
              isDisabled={enabled?.(state) === false}
              onAction={() => run(useApp.getState())}
            >
              <Icon size={16} strokeWidth={1.75} aria-hidden />
              {label}
            </MenuItem>
          ),
        )}
      </Menu>
    </Popover>
  );
}
