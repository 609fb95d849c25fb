import { GAUGES, type Gauge } from '../../explore/tint.ts';
import { Section } from '../fields/fields.tsx';
import { t } from '../words.ts';
import { useIsPresent } from './jobs.ts';
import { JobStatus } from './parts.tsx';
import { chooseGauge, startTint, tinting, useChoices } from './runs.ts';
import { tintOf } from './tint-scale.ts';
import { pointAt, useTint } from './useTint.ts';

const MOST_LISTED = 6;

function Best() {
  const tint = useTint();
  const isDone = tinting.useJob(({ job }) => job?.step === 'done');
  if (!tint) return null;
  const { helping, bays } = tint;
  return (
    <Section title={t('exploring.tint.best')}>
      {isDone && helping.length === 0 && (
        <p>{t(bays.length > 0 ? 'exploring.tint.noHelp' : 'exploring.tint.noBays')}</p>
      )}
      <ol className="best-bays">
        {helping.slice(0, MOST_LISTED).map((reading) => (
          <li key={reading.index}>
            <button
              className="chip"
              onClick={() => tint.build(reading)}
              onFocus={() => pointAt(reading.index)}
              onPointerEnter={() => pointAt(reading.index)}
              onBlur={() => pointAt()}
              onPointerLeave={() => pointAt()}
            >
              <span className="swatch" style={{ backgroundColor: tintOf(reading.gain) }} />
              <span className="spacer">{tint.nameOf(reading)}</span>
              <span className="muted">{tint.figuresOf(reading)}</span>
            </button>
          </li>
        ))}
      </ol>
    </Section>
  );
}

export function TintPanel() {
  const gauge = useChoices((state) => state.gauge);
  const job = tinting.useJob((state) => state.job);
  // After an edit it runs again by itself.
  const isPresent = useIsPresent(job?.design);
  return (
    <>
      <div className="section">
        <p className="muted">{t('exploring.tint.about')}</p>
        <fieldset className="gauges">
          <legend>{t('exploring.tint.measure')}</legend>
          {(Object.keys(GAUGES) as Gauge[]).map((name) => (
            <label key={name} className="tick">
              <input type="radio" name="gauge" checked={name === gauge} onChange={() => chooseGauge(name)} />
              {t(`exploring.gauge.${name}`)}
            </label>
          ))}
        </fieldset>
        {GAUGES[gauge].depth === 'design' && <p className="muted">{t('exploring.tint.designed')}</p>}
        {job && isPresent && <JobStatus job={job} onStop={tinting.stop} onRestart={startTint} />}
      </div>
      <Best />
    </>
  );
}
