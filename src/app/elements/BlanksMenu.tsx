import { Header, Menu, MenuItem, MenuSection, Popover } from 'react-aria-components';
import { addElement, freeElementId } from '../../model/edits/elements.ts';
import type { Element } from '../../model/schema/elements.ts';
import type { PopoverState } from '../fields/PopoverButton.tsx';
import { commitOrAnnounce } from '../state/editing.ts';
import { select } from '../state/selection.ts';
import { useApp } from '../state/store.ts';
import { t } from '../words.ts';
import { ELEMENT_KINDS } from './kinds.ts';

function add(name: string, make: (id: string) => Element): void {
  const id = freeElementId(useApp.getState().history.present, name);
  if (commitOrAnnounce(addElement(make(id)))) select({ kind: 'element', id });
}

export function BlanksMenu(popover: PopoverState) {
  return (
    <Popover {...popover} aria-label={t('element.add')} className="card menu blanks" placement="bottom start">
      {/* oxlint-disable-next-line jsx-a11y/no-autofocus -- an open menu has the focus */}
      <Menu autoFocus aria-label={t('element.add')} onClose={() => popover.onOpenChange(false)}>
        {Object.values(ELEMENT_KINDS).map(({ name, blanks }) => (
          <MenuSection key={name}>
            <Header>{t(name)}</Header>
            {blanks.map((blank) => (
              <MenuItem key={blank.name} onAction={() => add(t(name), blank.make)}>
                {t(blank.name)}
              </MenuItem>
            ))}
          </MenuSection>
        ))}
      </Menu>
    </Popover>
  );
}
