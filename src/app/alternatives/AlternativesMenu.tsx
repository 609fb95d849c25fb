import { Check, Pencil, Trash2 } from 'lucide-react';
import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { Dialog, Popover } from 'react-aria-components';
import {
  alternativeNames,
  branchAs,
  deleteAlternative,
  freeAlternativeName,
  keepDesign,
  presentName,
  renameAlternative,
  switchTo,
} from '../../model/edits/alternatives.ts';
import type { Edit } from '../../model/edits/edit.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Command } from '../commands/command.ts';
import { Entry } from '../fields/Entry.tsx';
import { IconButton } from '../fields/IconButton.tsx';
import type { PopoverState } from '../fields/PopoverButton.tsx';
import { Typed } from '../start/form-fields.tsx';
import { commit, commitOrAnnounce } from '../state/editing.ts';
import { useApp } from '../state/store.ts';
import { t, translator } from '../words.ts';
import { ALTERNATIVE_COMMANDS } from './commands.ts';

/** Commits an edit that gives a name. Returns why it is refused, if it is. */
function commitName(edit: Edit): string | undefined {
  const problem = commit(edit);
  if (!problem) return undefined;
  const { cause, path } = problem;
  if (cause.key === 'input.tooMany') return t('alternatives.tooMany', { limit: LIMITS.alternatives + 1 });
  if (cause.key === 'input.duplicateName' || path.length === 0) return translator.message(cause);
  return t('field.refused', { label: t('alternatives.name'), cause });
}

function Renaming({ name, onDone }: { name: string; onDone(): void }) {
  const holder = useRef<HTMLLIElement>(null);
  useEffect(() => holder.current?.querySelector('input')?.focus(), []);
  const rename = (to: string): string | undefined => commitName(renameAlternative(name, to));
  return (
    <li ref={holder}>
      <Entry bare label={t('alternatives.rename', { name })} text={name} onEnter={rename} />
      <IconButton icon={Check} label={t('alternatives.done')} onPress={onDone} />
    </li>
  );
}

function List({ onSwitched }: { onSwitched(): void }) {
  const project = useApp(({ history }) => history.present);
  const [renaming, setRenaming] = useState<string>();
  const names = alternativeNames(project);
  if (renaming !== undefined && !names.includes(renaming)) setRenaming(undefined);
  const list = useRef<HTMLUListElement>(null);
  // A row that goes takes the focus with it, and Escape would then miss the menu.
  useLayoutEffect(() => {
    if (document.activeElement === document.body)
      list.current?.closest<HTMLElement>('[role="dialog"]')?.focus({ preventScroll: true });
  });
  return (
    <ul ref={list}>
      {names.map((name) =>
        name === renaming ? (
          <Renaming key={name} name={name} onDone={() => setRenaming(undefined)} />
        ) : (
          <li key={name}>
            <button
              className="row"
              aria-current={name === presentName(project)}
              onClick={() => commitOrAnnounce(switchTo(name)) && onSwitched()}
            >
              <bdi className="clipped">{name}</bdi>
            </button>
            <IconButton icon={Pencil} label={t('alternatives.rename', { name })} onPress={() => setRenaming(name)} />
            <IconButton
              icon={Trash2}
              label={t('alternatives.delete', { name })}
              disabled={names.length === 1}
              onPress={() => commitOrAnnounce(deleteAlternative(name))}
            />
          </li>
        ),
      )}
    </ul>
  );
}

function NewAlternative({ onBranched }: { onBranched(): void }) {
  const free = useApp(({ history }) => freeAlternativeName(history.present));
  const [typed, setTyped] = useState<{ name: string; fault?: string }>();
  const name = typed?.name ?? free;
  const add = (editFor: (name: string) => Edit): boolean => {
    const fault = commitName(editFor(name.trim()));
    setTyped(fault ? { name, fault } : undefined);
    return !fault;
  };
  return (
    <form
      className="section wide"
      onSubmit={(event) => {
        event.preventDefault();
        if (add(branchAs)) onBranched();
      }}
    >
      <Typed
        label={t('alternatives.new')}
        value={name}
        fault={typed?.fault}
        onChange={(it) => setTyped({ name: it })}
      />
      <div className="actions">
        <button className="primary">{t('alternatives.branch')}</button>
        <button type="button" className="chip" onClick={() => add(keepDesign)}>
          {t('alternatives.keep')}
        </button>
      </div>
      <p className="muted">{t('alternatives.note')}</p>
    </form>
  );
}

export function AlternativesMenu(popover: PopoverState) {
  const close = (): void => popover.onOpenChange(false);
  return (
    <Popover {...popover} className="card alternatives" placement="bottom start">
      <Dialog aria-label={t('alternative.title')}>
        <List onSwitched={close} />
        <NewAlternative onBranched={close} />
        <footer>
          {(['compare', 'sweep'] as const).map((name) => {
            const { icon, enabled, run }: Command = ALTERNATIVE_COMMANDS[name];
            const press = (): void => {
              close();
              run(useApp.getState());
            };
            const disabled = enabled && !enabled(useApp.getState());
            const label = t(`alternative.${name}`);
            return <IconButton key={name} icon={icon} labelled label={label} disabled={disabled} onPress={press} />;
          })}
        </footer>
      </Dialog>
    </Popover>
  );
}
