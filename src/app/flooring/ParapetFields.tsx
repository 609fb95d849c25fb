import { Trash2 } from 'lucide-react';
import type { Slab } from '../../model/schema/building.ts';
import { DEFAULTS } from '../../model/settings.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { MemberNumber } from '../editors/member-fields.tsx';
import { Section } from '../fields/fields.tsx';
import { IconButton } from '../fields/IconButton.tsx';
import { t } from '../words.ts';
import { removeParapet } from './commands.ts';

export function ParapetFields({ slab }: { slab: Slab }) {
  const title = t('flooring.parapet.title');
  if (!slab.parapet) return <Section title={title} action={<CommandButton name="parapet" />} />;
  const members = [slab];
  const remove = (
    <IconButton icon={Trash2} label={t('flooring.parapet.remove')} onPress={() => removeParapet(slab.id)} />
  );
  return (
    <Section title={title} action={remove}>
      <MemberNumber members={members} label={t('edit.height')} field={['parapet', 'height']} quantity="length" />
      <MemberNumber
        members={members}
        label={t('flooring.parapet.thickness')}
        field={['parapet', 'thickness']}
        quantity="length"
      />
      <MemberNumber
        members={members}
        label={t('flooring.parapet.coping')}
        field={['parapet', 'coping']}
        quantity="lineLoad"
        fallback={0}
      />
      <MemberNumber
        members={members}
        label={t('flooring.parapet.handrail')}
        field={['parapet', 'handrail']}
        quantity="lineLoad"
        fallback={DEFAULTS.parapet.handrail}
      />
      <MemberNumber
        members={members}
        label={t('flooring.parapet.seismic')}
        field={['parapet', 'seismicCoefficient']}
        quantity="number"
        fallback={t('code.default')}
      />
      <p className="muted">{t('flooring.parapet.note')}</p>
    </Section>
  );
}
