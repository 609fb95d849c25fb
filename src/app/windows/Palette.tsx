import { Crosshair } from 'lucide-react';
import { useMemo, useState } from 'react';
import { Autocomplete, Input, ListBox, ListBoxItem, TextField } from 'react-aria-components';
import { listOf, LISTS, type ListedKind } from '../../model/edits/members.ts';
import { worstStoreyOf } from '../engine/outcome.ts';
import { flyToMember } from '../problems/fly.ts';
import { select } from '../state/selection.ts';
import { useApp, type AppState } from '../state/store.ts';
import { t, term } from '../words.ts';
import { everyAction, type Action } from './actions.ts';
import { matching } from './search.ts';
import { openWindow, useWindow } from './state.ts';
import { Window } from './Window.tsx';

const MOST_SHOWN = 80;

function placesIn({ history: { present }, outcome }: AppState): Action[] {
  const { building, elements = [] } = present;
  const place = (kind: string, id: string, run: () => void): Action => ({
    name: id,
    label: t('inspector.title', { kind: term('kind', kind), id }),
    icon: Crosshair,
    run,
  });
  const members = (Object.keys(LISTS) as ListedKind[]).flatMap((kind) =>
    (building ? listOf(building, kind) : []).map(({ id }) =>
      place(kind, id, () => flyToMember(id, worstStoreyOf(outcome, id).storey)),
    ),
  );
  return [
    ...(building?.storeys ?? []).map(({ id }) => place('storey', id, () => select({ kind: 'storey', id }, id))),
    ...members,
    ...elements.map(({ id }) => place('element', id, () => select({ kind: 'element', id }))),
  ];
}

/** Every command that can run now, and once something is typed, the storeys, members and elements too. */
export function Palette() {
  const [typed, setTyped] = useState(useWindow.getState().ahead);
  const [commands, places] = useMemo(() => {
    const state = useApp.getState();
    const usable = ({ name, enabled }: Action): boolean => name !== 'open palette' && (enabled?.(state) ?? true);
    return [everyAction().filter(usable), placesIn(state)];
  }, []);
  const found = typed.trim() ? matching([...commands, ...places], typed).slice(0, MOST_SHOWN) : commands;
  const close = (): void => openWindow(null);
  const run = (action: Action): void => {
    close();
    action.run(useApp.getState());
  };
  return (
    <Window look="palette" title={t('keyboard.open.palette')} onClose={close}>
      <Autocomplete inputValue={typed} onInputChange={setTyped}>
        {/* oxlint-disable-next-line jsx-a11y/no-autofocus -- the palette is opened in order to type */}
        <TextField className="control" aria-label={t('keyboard.search')} autoFocus>
          {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role, jsx-a11y/role-has-required-aria-props -- an input, which Autocomplete ties to the list */}
          <Input role="combobox" aria-expanded dir="auto" placeholder={t('keyboard.search')} data-typing="" />
        </TextField>
        <ListBox
          aria-label={t('keyboard.open.palette')}
          className="menu"
          renderEmptyState={() => <p className="empty">{t('keyboard.noMatch')}</p>}
        >
          {found.map((action) => (
            <ListBoxItem
              key={`${action.label} ${action.name}`}
              id={`${action.label} ${action.name}`}
              textValue={action.label}
              onAction={() => run(action)}
            >
              <action.icon size={15} strokeWidth={1.75} aria-hidden />
              <span className="clipped spacer">{action.label}</span>
              {action.keys && <kbd>{action.keys[0]}</kbd>}
            </ListBoxItem>
          ))}
        </ListBox>
      </Autocomplete>
    </Window>
  );
}
