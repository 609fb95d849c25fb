import { Plus } from 'lucide-react';
import { memo } from 'react';
import { PopoverButton } from '../fields/PopoverButton.tsx';
import { soon } from '../results/deferred.tsx';
import { t } from '../words.ts';

const BlanksMenu = soon(async () => (await import('./BlanksMenu.tsx')).BlanksMenu);

export const AddElement = memo(function AddElement({ labelled }: { labelled?: boolean }) {
  return <PopoverButton icon={Plus} label={t('element.add')} labelled={labelled} Popup={BlanksMenu} />;
});
