import { useEffect, useMemo, useState } from 'react';
import { presentValue, usualRange, valuesBetween, zonesOf, type Variable } from '../../explore/sweep.ts';
import { isSameDesign } from '../../model/edits/alternatives.ts';
import type { Project } from '../../model/schema/project.ts';
import { LooseNumber } from '../editors/LooseNumber.tsx';
import { Chosen } from '../start/form-fields.tsx';
import { liveSelection } from '../state/selection.ts';
import { useApp } from '../state/store.ts';
import { openWindow } from '../windows/state.ts';
import { Window } from '../windows/Window.tsx';
import { t } from '../words.ts';
import { cancelSweep, startSweep, useSweep, type Swept } from './state.ts';
import { SweepCharts } from './SweepCharts.tsx';
import { SweepPoints } from './SweepPoints.tsx';
import { faultIn, keyOf, labelOf, measureOf, valueText, variablesOf, type Range } from './variables.ts';

interface Props {
  project: Project;
  variable: Variable;
  /** The last sweep, if it is of this variable and this very design. */
  swept?: Swept;
}

function RangeForm({ project, variable, swept }: Props) {
  const now = presentValue(project, variable)!;
  const usual = variable.kind === 'zone' ? undefined : usualRange(variable.kind, Number(now));
  const [range, setRange] = useState<Range | undefined>(swept?.range ?? usual);
  const fault = range && faultIn(range, variable);
  const run = (): void => {
    if (!fault)
      void startSweep(variable, range ? valuesBetween(range.from, range.to, range.step) : zonesOf(project), range);
  };
  const done = swept?.points.filter(({ measures }) => measures).length ?? 0;
  const total = swept?.points.length ?? 0;
  return (
    <>
      {range &&
        (['from', 'to', 'step'] as const).map((name) => (
          <LooseNumber
            key={name}
            label={t(`sweep.${name}`)}
            quantity={measureOf(variable)}
            value={range[name]}
            onValue={(value) => void setRange({ ...range, [name]: value })}
          />
        ))}
      <div className="actions">
        <button className="primary" onClick={swept?.running ? cancelSweep : run}>
          {t(swept?.running ? 'sweep.stop' : 'sweep.run')}
        </button>
        {swept?.running && <progress aria-label={t('status.analysing')} value={done} max={total} />}
        {fault || swept?.error ? (
          <span role="alert" className="field-error">
            {fault ?? t('fault.exception', { text: swept!.error! })}
          </span>
        ) : (
          <output className="muted">
            {swept ? t('sweep.done', { done, total }) : t('sweep.now', { value: valueText(variable, now) })}
          </output>
        )}
      </div>
    </>
  );
}

export default function SweepWindow() {
  const project = useApp(({ history }) => history.present);
  const selection = useApp(liveSelection);
  const variables = useMemo(() => variablesOf(project, selection), [project, selection]);
  const last = useSweep(({ swept }) =>
    swept && isSameDesign(swept.project, project) && swept.project.prices === project.prices ? swept : undefined,
  );
  // A member that is selected now comes before an older sweep of the whole building.
  const isAbout = (it: Variable): string | undefined => ('id' in it && it.kind !== 'section' ? it.id : undefined);
  const [key, setKey] = useState(last && isAbout(last.variable) === isAbout(variables[0]) ? keyOf(last.variable) : '');
  useEffect(() => cancelSweep, []);

  const variable = variables.find((it) => keyOf(it) === key) ?? variables.at(0);
  if (!variable) return null;
  const swept = last && keyOf(last.variable) === keyOf(variable) ? last : undefined;
  const choose = (chosen: string): void => {
    cancelSweep();
    setKey(chosen);
  };
  return (
    <Window look="sweep" title={t('sweep.title')} holdsWork onClose={() => openWindow(null)}>
      <div className="sweep-form wide">
        <Chosen
          label={t('sweep.vary')}
          value={keyOf(variable)}
          options={variables.map((it) => ({ value: keyOf(it), label: labelOf(it, selection) }))}
          onChange={choose}
        />
        <RangeForm key={keyOf(variable)} project={project} variable={variable} swept={swept} />
      </div>
      <div className="sweep-results" aria-busy={swept?.running}>
        {swept ? (
          <>
            <SweepCharts swept={swept} />
            <SweepPoints swept={swept} />
          </>
        ) : (
          <p className="empty">{t('sweep.empty')}</p>
        )}
      </div>
    </Window>
  );
}
