import type { Fix } from '../../explore/advice/advise.ts';
import { editFor } from '../../explore/change.ts';
import {
  alternativeIn,
  designOf,
  freeAlternativeName,
  keepDesign,
  presentName,
} from '../../model/edits/alternatives.ts';
import type { Project } from '../../model/schema/project.ts';
import { openComparison } from '../alternatives/open.ts';
import { Ratio } from '../results/Grade.tsx';
import { commitOrAnnounce } from '../state/editing.ts';
import { useApp } from '../state/store.ts';
import { t } from '../words.ts';
import { isSameDesign, useIsPresent } from './jobs.ts';
import { Fact, Faults, JobStatus, ProposalButtons, Verdict } from './parts.tsx';
import { advising, startAdvice, useChoices } from './runs.ts';
import type { FixTarget } from './state.ts';
import { changeText, costText, faultName, targetName } from './words.ts';

const present = (): Project => useApp.getState().history.present;

function Changes({ design, fix }: { design: Project; fix: Fix }) {
  return (
    <ul className="changes">
      {fix.changes.map((change, i) => (
        <li key={i}>{changeText(design, change)}</li>
      ))}
    </ul>
  );
}

function FixCard({ design, fix }: { design: Project; fix: Fix }) {
  const { changes, measures, extraCost, cures, breaks } = fix;
  const { building } = design;
  const onApplied = (): void => useChoices.setState({ applied: { fix, before: design, after: designOf(present()) } });
  return (
    <li className="proposed">
      <Changes design={design} fix={fix} />
      <dl className="facts">
        <Fact label={t('exploring.advice.extraCost')}>{costText(extraCost, design, true)}</Fact>
        <Faults label={t('exploring.advice.cures')} faults={cures} building={building} />
        <Faults label={t('exploring.advice.breaks')} faults={breaks} building={building} tone="bad" />
        {breaks.length === 0 && <Fact label={t('exploring.advice.breaks')}>{t('exploring.advice.nothing')}</Fact>}
        <Verdict measures={measures} building={building} told={breaks} />
      </dl>
      <ProposalButtons proposal={{ key: JSON.stringify(changes), design, edit: editFor(changes), onApplied }} />
    </li>
  );
}

/** The earlier design is kept once, however often the two are compared. */
function compareWith(before: Project): void {
  const project = present();
  const kept = project.alternatives?.find(({ name }) => isSameDesign(alternativeIn(project, name)!, before))?.name;
  const name = kept ?? freeAlternativeName(project, t('exploring.advice.before'));
  if (kept !== undefined || commitOrAnnounce(keepDesign(name, before))) openComparison(name, presentName(present()));
}

function Applied({ fix, before }: { fix: Fix; before: Project }) {
  return (
    <div className="section">
      <h3>
        <output>{t('exploring.advice.applied')}</output>
      </h3>
      <Changes design={before} fix={fix} />
      <dl className="facts">
        <Fact label={t('exploring.advice.extraCost')}>{costText(fix.extraCost, before, true)}</Fact>
        <Verdict measures={fix.measures} building={before.building} />
      </dl>
      {/* oxlint-disable-next-line jsx-a11y/no-autofocus -- the button that had the focus is gone */}
      <button autoFocus className="primary" onClick={() => compareWith(before)}>
        {t('exploring.advice.compare')}
      </button>
    </div>
  );
}

export function AdvicePanel({ target }: { target: FixTarget }) {
  const job = advising.useJob((state) => state.job);
  const applied = useChoices((state) => state.applied);
  const isApplied = useIsPresent(applied?.after);
  const isPresent = useIsPresent(job?.design);
  if (applied && isApplied) return <Applied {...applied} />;
  if (!job) return null;
  const { design, step, found: { fault, fixes = [] } = {} } = job;
  return (
    <>
      <div className="section">
        <header>
          <h3>{fault ? faultName(design.building, fault) : targetName(design.building, target)}</h3>
          {fault && <Ratio worded grade={fault} />}
        </header>
        <JobStatus job={job} onStop={advising.stop} onRestart={() => startAdvice(target)} />
        {step === 'done' && isPresent && fixes.length === 0 && (
          <output>{t(fault ? 'exploring.advice.noneFound' : 'exploring.advice.notAtFault')}</output>
        )}
        {fixes.length > 0 && <p className="muted">{t('exploring.advice.about')}</p>}
      </div>
      <ol aria-label={t('exploring.advice.fixes')} data-stale={isPresent ? undefined : ''}>
        {fixes.map((fix) => (
          <FixCard key={JSON.stringify(fix.changes)} design={design} fix={fix} />
        ))}
      </ol>
    </>
  );
}
