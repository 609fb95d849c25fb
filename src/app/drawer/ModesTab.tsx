import { isTwist } from '../../analysis/modes.ts';
import type { Summary } from '../../engine/summary-types.ts';
import { Section } from '../fields/fields.tsx';
import { SpectrumChart } from '../results/deferred.tsx';
import { Table, type Column } from '../results/Table.tsx';
import { show, useApp } from '../state/store.ts';
import { t } from '../words.ts';

const AXES = ['x', 'y'] as const;
const FREEDOMS = ['x', 'y', 'rz'] as const;

function ModeButton({ index }: { index: number }) {
  const shown = useApp(({ display }) => display.shape === index);
  return (
    <button className="chip" aria-pressed={shown} onClick={() => show({ shape: shown ? null : index })}>
      {t('display.modeNumber', { number: index + 1 })}
    </button>
  );
}

export function ModesTab({ summary: { modes, seismic } }: { summary: Summary }) {
  if (!seismic) return <p className="empty">{t('drawer.notAnalysed')}</p>;
  const remarksOn = (index: number): string => {
    const dominant = AXES.filter((axis) => seismic[axis].dominantMode === index + 1);
    const remarks = dominant.map((axis) => t('modes.dominant', { along: t(`along.${axis}`) }));
    return [...remarks, ...(isTwist(modes[index]) ? [t('modes.twist')] : [])].join(', ');
  };
  const shares = (label: 'mass' | 'total', from: (index: number) => number) =>
    FREEDOMS.map((freedom): Column<number> => ({
      label: t(`modes.${label}.${freedom}`),
      quantity: 'share',
      value: (index) => modes.slice(from(index), index + 1).reduce((sum, { massRatio }) => sum + massRatio[freedom], 0),
    }));
  return (
    <div className="section modes">
      <Table<number>
        label={t('drawer.modes')}
        rows={modes.map((_, index) => index)}
        columns={[
          { label: t('modes.mode'), value: (index) => <ModeButton index={index} /> },
          { label: t('status.period'), quantity: 'period', value: (index) => modes[index].period },
          ...shares('mass', (index) => index),
          ...shares('total', () => 0),
          { label: t('modes.remarks'), value: remarksOn },
        ]}
      />
    </div>
  );
}

export function SpectrumTab({ summary: { modes, seismic } }: { summary: Summary }) {
  if (!seismic?.x.spectrum.length)
    return <p className="empty">{t(seismic ? 'spectrum.none' : 'drawer.notAnalysed')}</p>;
  return (
    <div className="columns">
      {AXES.map((axis) => {
        const title = t('spectrum.along', { along: t(`along.${axis}`) });
        return (
          <Section key={axis} title={title} action={<span className="muted">{t('spectrum.dots')}</span>}>
            <SpectrumChart label={title} points={seismic[axis].spectrum} modes={modes} axis={axis} />
          </Section>
        );
      })}
    </div>
  );
}
