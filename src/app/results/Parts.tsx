import { memo } from 'react';
import type { Part } from '../../model/detail.ts';
import type { Message } from '../../model/message.ts';
import { Disclosure } from '../fields/Disclosure.tsx';
import { Section } from '../fields/fields.tsx';
import { t, translator } from '../words.ts';
import { InteractionChart, MomentChart, Steps, SurfaceMaps } from './deferred.tsx';
import { EnlargeSection, isCompact, SectionView } from './SectionView.tsx';

const namesJoined = ({ key, params }: Message): boolean =>
  key === 'part.joined' || (typeof params?.whole === 'object' && namesJoined(params.whole));

/** Whether the member is checked as one section with others. */
export const isJoined = (parts: Part[] = []): boolean => parts.some(({ name }) => namesJoined(name));

/** `repeated`: the piers of one section share its drawing and its diagram, which are shown with the first. */
function PartView({ part, repeated }: { part: Part; repeated: boolean }) {
  const { name, barsFixed, schedule, drawing, diagram, interaction, maps, working } = part;
  const title = translator.message(name);
  const action = (
    <span className="actions muted">
      {schedule.length > 0 && t(barsFixed ? 'results.barsFixed' : 'results.barsAutomatic')}
      {drawing && <EnlargeSection title={title} drawing={drawing} />}
    </span>
  );
  return (
    <Section title={title} action={action}>
      {diagram && <MomentChart diagram={diagram} />}
      {(drawing || schedule.length > 0) && (
        <div
          className="part"
          data-long={diagram && ''}
          data-compact={(drawing && !diagram && isCompact(drawing)) || undefined}
        >
          <ul className="schedule">
            {schedule.map((line, i) => (
              <li key={i}>{translator.message(line)}</li>
            ))}
          </ul>
          {drawing && !repeated && <SectionView drawing={drawing} />}
        </div>
      )}
      {repeated && <p className="muted">{t('results.drawnAbove')}</p>}
      {interaction && !repeated && <InteractionChart interaction={interaction} />}
      {maps && <SurfaceMaps maps={maps} />}
      {working && (
        <Disclosure startsOpen summary={<span className="muted">{t('results.forComparison')}</span>}>
          <div className="check-working">
            <Steps steps={working} />
          </div>
        </Disclosure>
      )}
    </Section>
  );
}

export const Parts = memo(function Parts({ parts }: { parts: Part[] }) {
  return parts.map((part, i) => (
    <PartView
      key={i}
      part={part}
      repeated={!!part.drawing && parts.findIndex(({ drawing }) => drawing === part.drawing) < i}
    />
  ));
});
