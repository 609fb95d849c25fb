import { X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Dialog, Header, Heading, Menu, MenuItem, MenuSection, Modal, Popover } from 'react-aria-components';
import { WallExampleItems } from '../elements/retaining/examples.tsx';
import { IconButton } from '../fields/IconButton.tsx';
import type { PopoverState } from '../fields/PopoverButton.tsx';
import { announceStorageFailure } from '../storage/autosave.ts';
import type { StoredProject } from '../storage/database.ts';
import { nameOf } from '../storage/library.ts';
import { EXAMPLES, openStored, startElementsProject, visitExample } from '../storage/opening.ts';
import { RecentProjects } from '../storage/RecentProjects.tsx';
import { storedProjects } from '../storage/records.ts';
import { t, translator } from '../words.ts';

const MOST_RECENT = 6;

/** The last projects and the examples, and the way to all that is stored. */
export function ProjectsMenu(popover: PopoverState) {
  const [records, setRecords] = useState<StoredProject[]>([]);
  const [showsAll, setShowsAll] = useState(false);
  const close = (): void => setShowsAll(false);
  useEffect(() => {
    if (popover.isOpen) storedProjects().then(setRecords, announceStorageFailure);
  }, [popover.isOpen]);
  return (
    <>
      <Popover {...popover} aria-label={t('projects.title')} className="card menu" placement="bottom start">
        {/* oxlint-disable-next-line jsx-a11y/no-autofocus -- an open menu has the focus */}
        <Menu autoFocus aria-label={t('projects.title')} onClose={() => popover.onOpenChange(false)}>
          <MenuSection>
            <Header>{t('projects.stored')}</Header>
            {records.slice(0, MOST_RECENT).map((record) => (
              <MenuItem key={record.key} textValue={nameOf(record)} onAction={() => void openStored(record)}>
                <bdi className="clipped">{nameOf(record)}</bdi>
                <bdi className="muted">{translator.time(record.updated)}</bdi>
              </MenuItem>
            ))}
            <MenuItem onAction={() => setShowsAll(true)}>{t('kept.manage')}</MenuItem>
          </MenuSection>
          <MenuSection>
            <Header>{t('projects.examples')}</Header>
            {EXAMPLES.map((name) => (
              <MenuItem key={name} onAction={() => void visitExample(name)}>
                {t(`projects.example.${name}`)}
              </MenuItem>
            ))}
          </MenuSection>
          <WallExampleItems onOpen={(name) => void visitExample(name)} />
          <MenuSection>
            <Header>{t('command.new')}</Header>
            <MenuItem onAction={() => void startElementsProject()}>{t('projects.noBuilding')}</MenuItem>
          </MenuSection>
        </Menu>
      </Popover>
      <Modal isDismissable isOpen={showsAll} onOpenChange={setShowsAll} className="card modal kept-dialog">
        <Dialog>
          <header>
            <Heading slot="title">{t('kept.title')}</Heading>
            <IconButton icon={X} label={t('close')} onPress={close} />
          </header>
          <RecentProjects onOpened={close} />
        </Dialog>
      </Modal>
    </>
  );
}
