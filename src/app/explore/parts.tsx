import type { ReactNode } from 'react';
import type { Fault, Measures } from '../../explore/measures.ts';
import type { Building } from '../../model/schema/building.ts';
import { Ratio } from '../results/Grade.tsx';
import { t, translator } from '../words.ts';
import { isBusy, useIsPresent, type Progress } from './jobs.ts';
import { leavePreview, useExploring } from './state.ts';
import { apply, preview, type Proposal } from './trying.ts';
import { faultName, listed } from './words.ts';

interface StatusProps {
  job: Progress<unknown>;
  onStop(): void;
  /** Absent where the panel has a button of its own for it. */
  onRestart?(): void;
}

/** How far a job has come; or why what it shows is not the whole answer for the design on screen. */
export function JobStatus({ job, onStop, onRestart }: StatusProps) {
  const { step, done, total, error = '' } = job;
  const isStale = !useIsPresent(job.design);
  if (isBusy(job)) {
    return (
      <div className="actions job-progress">
        <progress aria-label={t('exploring.running')} value={total > 0 ? done / total : undefined} />
        <span className="muted">
          {t(step === 'running' ? 'exploring.runs' : 'exploring.stopping', { number: done })}
        </span>
        <button className="chip" disabled={step === 'stopping'} onClick={onStop}>
          {t('command.cancel')}
        </button>
      </div>
    );
  }
  if (step === 'done' && !isStale) return null;
  const why = isStale ? 'stale' : step === 'overtaken' ? 'overtaken' : 'stopped';
  return (
    <div className="actions">
      <output className={step === 'failed' ? 'spacer field-error' : 'spacer field-doubt'}>
        {step === 'failed' ? t('fault.exception', { text: error }) : t(`exploring.${why}`)}
      </output>
      {onRestart && (
        <button className="chip" onClick={onRestart}>
          {t('exploring.again')}
        </button>
      )}
    </div>
  );
}

export function Fact({ label, tone, children }: { label: string; tone?: 'bad'; children: ReactNode }) {
  return (
    <div data-tone={tone}>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

export function Faults({
  label,
  faults,
  building,
  tone,
}: {
  label: string;
  faults: Fault[];
  building?: Building;
  tone?: 'bad';
}) {
  if (faults.length === 0) return null;
  const names = faults.map((fault) => faultName(building, fault));
  return (
    <Fact label={label} tone={tone}>
      <span title={names.join('\n')}>{listed(names, 3)}</span>
    </Fact>
  );
}

/** The verdict of a run, and what keeps it from a pass, less what is `told` beside it. */
export function Verdict({
  measures,
  building,
  told = [],
}: {
  measures: Measures;
  building?: Building;
  told?: Fault[];
}) {
  const { status, worstRatio, faults, problem } = measures;
  const withStatus = (wanted: Fault['status']): Fault[] =>
    faults.filter((fault) => fault.status === wanted && !told.includes(fault));
  return (
    <>
      <Fact label={t('exploring.verdict')}>
        <Ratio worded grade={{ status, ratio: worstRatio }} />
        {problem && <p>{translator.message(problem)}</p>}
      </Fact>
      <Faults label={t('exploring.stillFails')} faults={withStatus('fail')} building={building} />
      <Faults label={t('exploring.unchecked')} faults={withStatus('incomplete')} building={building} />
    </>
  );
}

export function ProposalButtons({ proposal, children }: { proposal: Proposal; children?: ReactNode }) {
  const isStale = !useIsPresent(proposal.design);
  const isShown = useExploring(({ trying }) => trying?.key === proposal.key);
  return (
    <div className="actions">
      <button
        className="chip"
        aria-pressed={isShown}
        disabled={isStale}
        onClick={isShown ? leavePreview : () => preview(proposal)}
      >
        {t('exploring.preview')}
      </button>
      <button className="chip apply" disabled={isStale} onClick={() => apply(proposal)}>
        {t('exploring.apply')}
      </button>
      {children}
    </div>
  );
}
