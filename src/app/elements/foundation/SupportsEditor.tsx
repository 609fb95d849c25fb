import { Plus, Trash2 } from 'lucide-react';
import { setField } from '../../../model/edits/edit.ts';
import { anotherSupport } from '../../../model/edits/elements.ts';
import type { RaftElement, StripElement, TypedSupport } from '../../../model/schema/elements.ts';
import { PointFields, PointHeadings } from '../../editors/shared.tsx';
import { Disclosure } from '../../fields/Disclosure.tsx';
import { Section } from '../../fields/fields.tsx';
import { IconButton } from '../../fields/IconButton.tsx';
import { commitOrAnnounce } from '../../state/editing.ts';
import { announce } from '../../state/store.ts';
import { t, translator } from '../../words.ts';
import type { ElementEditorProps } from '../kind.ts';
import { Lengths } from './design-fields.tsx';
import { LoadNotes, LoadsEditor } from './LoadsEditor.tsx';

const summaryOf = ({ at, load }: TypedSupport): string =>
  `(${at.map((it) => translator.plain(it)).join('; ')})  ${translator.quantity(load.N ?? 0, 'force')}`;

export function SupportsEditor({ element, path }: ElementEditorProps<StripElement | RaftElement>) {
  const { supports } = element;
  const replace = (list: TypedSupport[]): boolean => commitOrAnnounce(setField([...path, 'supports'], list));
  const add = (): void => {
    const support = anotherSupport(element);
    if (support) replace([...supports, support]);
    else announce({ title: t('alert.editRefused'), lines: [t('base.noRoom')] });
  };
  return (
    <Section title={t('base.supports')} action={<IconButton icon={Plus} label={t('base.addSupport')} onPress={add} />}>
      <div>
        {supports.map((support, i) => {
          const [name, own] = [t('base.support', { number: i + 1 }), [...path, 'supports', i]];
          const summary = (
            <>
              <span className="spacer">{name}</span>
              <bdi className="muted" dir="ltr">
                {summaryOf(support)}
              </bdi>
            </>
          );
          return (
            <Disclosure key={i} summary={summary} startsOpen={supports.length === 1}>
              <fieldset className="field-group" aria-label={name}>
                <PointHeadings />
                <PointFields label={t('base.position')} path={[...own, 'at']} />
                <div className="sizes pair">
                  <Lengths path={own} labels={{ length: 'base.length', width: 'base.width' }} />
                </div>
                <LoadsEditor loads={support} path={own} />
                <IconButton
                  icon={Trash2}
                  labelled
                  label={t('field.remove', { name })}
                  disabled={supports.length === 1}
                  onPress={() => replace(supports.toSpliced(i, 1))}
                />
              </fieldset>
            </Disclosure>
          );
        })}
      </div>
      <p className="muted">
        {element.kind === 'strip' && t('base.fromCentre')} {t('base.wallFrom')}
      </p>
      <LoadNotes supports={supports} />
    </Section>
  );
}
