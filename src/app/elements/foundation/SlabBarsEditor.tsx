import { Lock, LockOpen } from 'lucide-react';
import type { Part } from '../../../model/detail.ts';
import { setField } from '../../../model/edits/edit.ts';
import type { Path } from '../../../model/problem.ts';
import type { BarGroup, SpacedBars } from '../../../model/schema/bars.ts';
import type { SlabBars } from '../../../model/schema/foundations.ts';
import { useValue } from '../../fields/binding.ts';
import { NumberField } from '../../fields/fields.tsx';
import { IconButton } from '../../fields/IconButton.tsx';
import { commitOrAnnounce } from '../../state/editing.ts';
import { t, translator } from '../../words.ts';

const FACES = ['bottomX', 'bottomY', 'topX', 'topY'] as const;
export const USUAL_LAYER: SpacedBars = { diameter: 12, spacing: 0.2 };

/** The bars of the schedule's line that has this key, or whose face has. */
export function scheduled(parts: Part[], key: string): SpacedBars | undefined {
  const { diameter, spacing } =
    parts
      .flatMap(({ schedule }) => schedule)
      .find((line) => line.key === key || (typeof line.params?.face === 'object' && line.params.face.key === key))
      ?.params ?? {};
  return typeof diameter === 'number' && typeof spacing === 'number' ? { diameter, spacing } : undefined;
}

export const slabBarsIn = (parts: Part[]): SlabBars =>
  Object.fromEntries(FACES.map((face) => [face, scheduled(parts, `part.base.${face}`)]));

export function SpacedFields({ path }: { path: Path }) {
  return (
    <div className="sizes pair">
      <NumberField label={t('edit.diameter')} path={[...path, 'diameter']} quantity="diameter" />
      <NumberField label={t('layers.spacing')} path={[...path, 'spacing']} quantity="length" />
    </div>
  );
}

function GroupFields({ path }: { path: Path }) {
  return (
    <div className="sizes pair">
      <NumberField label={t('fixed.field.count')} path={[...path, 'count']} quantity="count" />
      <NumberField label={t('edit.diameter')} path={[...path, 'diameter']} quantity="diameter" />
    </div>
  );
}

const inWords = (bars: SpacedBars | BarGroup): string =>
  'count' in bars ? t('alone.shownBars', { number: bars.count, diameter: bars.diameter }) : t('layers.shown', bars);

interface LockedProps {
  name: string;
  path: Path;
  /** Fixing starts from the automatic bars that are `shown`, or else from the `usual` ones. */
  shown?: SpacedBars | BarGroup;
  usual?: SpacedBars | BarGroup;
}

/** One set of bars, automatic until it is locked. */
export function LockedBars({ name, path, shown, usual = USUAL_LAYER }: LockedProps) {
  const own = useValue(path) !== undefined;
  const Fields = 'count' in usual ? GroupFields : SpacedFields;
  return (
    <fieldset className="field-group" aria-label={name}>
      <div className="group-head">
        <span>
          {name}
          {!own && <small className="muted">{shown ? inWords(shown) : t('layers.automatic')}</small>}
        </span>
        <IconButton
          icon={own ? Lock : LockOpen}
          label={t(own ? 'layers.release' : 'layers.fix', { name })}
          onPress={() => commitOrAnnounce(setField(path, own ? undefined : { ...(shown ?? usual) }))}
        />
      </div>
      {own && <Fields path={path} />}
    </fieldset>
  );
}

/** `path` is that of the `bars` object. */
export function SlabBarsEditor({ path, shown }: { path: Path; shown?: SlabBars }) {
  return FACES.map((face) => (
    <LockedBars
      key={face}
      name={translator.message({ key: `part.base.${face}` })}
      path={[...path, face]}
      shown={shown?.[face]}
    />
  ));
}
