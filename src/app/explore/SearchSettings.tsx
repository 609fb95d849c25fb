import { Lock, X } from 'lucide-react';
import { useMemo } from 'react';
import { allowedBays, baysOf } from '../../explore/bays.ts';
import { MOST_EVALUATIONS } from '../../explore/search/search.ts';
import { setField } from '../../model/edits/edit.ts';
import { uprightsOf } from '../../model/edits/refounding.ts';
import { allowEveryBay, SEARCH, setLocked } from '../../model/edits/search.ts';
import type { Building } from '../../model/schema/building.ts';
import { DEFAULTS } from '../../model/settings.ts';
import { Entry } from '../fields/Entry.tsx';
import { Section } from '../fields/fields.tsx';
import { editableNumber, parseNumber } from '../fields/parse-number.ts';
import { commit, commitOrAnnounce } from '../state/editing.ts';
import { selectedIds } from '../state/selection.ts';
import { useApp } from '../state/store.ts';
import { t, translator } from '../words.ts';
import { parseList } from './parse-list.ts';
import { useChoices } from './runs.ts';

const MOST_CHIPS = 12;
const MOST_SEED = 999_999_999;
const FEWEST_EVALUATIONS = 10;

function Bays({ building }: { building: Building }) {
  const allowed = useMemo(() => allowedBays(building, baysOf(building)), [building]);
  return (
    <Section title={t('exploring.search.bays')}>
      <div className="actions">
        <output className="spacer">
          {t('exploring.search.allowed', { number: allowed.filter(Boolean).length, total: allowed.length })}
        </output>
        {[true, false].map((every) => (
          <button key={String(every)} className="chip" onClick={() => commitOrAnnounce(allowEveryBay(every))}>
            {t(every ? 'exploring.search.all' : 'exploring.search.none')}
          </button>
        ))}
      </div>
      <p className="muted">{t('exploring.search.marking')}</p>
    </Section>
  );
}

function Locks({ building }: { building: Building }) {
  const selected = useApp(selectedIds);
  const ids = uprightsOf(building).map(({ id }) => id);
  const locked = ids.filter((id) => building.search?.locked?.includes(id));
  const chosen = ids.filter((id) => selected.includes(id));
  const unlocks = chosen.length > 0 && chosen.every((id) => locked.includes(id));
  return (
    <Section title={t('exploring.search.locked')}>
      <div className="actions">
        <button
          className="chip"
          disabled={chosen.length === 0}
          onClick={() => commitOrAnnounce(setLocked(chosen, !unlocks))}
        >
          <Lock size={12} aria-hidden />
          {t(unlocks ? 'exploring.search.unlockSelection' : 'exploring.search.lockSelection')}
        </button>
        {locked.length > 0 && (
          <button className="chip" onClick={() => commitOrAnnounce(setLocked(locked, false))}>
            {t('exploring.search.unlockAll')}
          </button>
        )}
      </div>
      {locked.length > 0 && (
        <div className="carried">
          {locked.slice(0, MOST_CHIPS).map((id) => (
            <button
              key={id}
              className="chip"
              aria-label={t('exploring.search.unlock', { id })}
              onClick={() => commitOrAnnounce(setLocked([id], false))}
            >
              <bdi>{id}</bdi>
              <X size={12} aria-hidden />
            </button>
          ))}
          {locked.length > MOST_CHIPS && (
            <span className="muted">{t('problems.more', { number: locked.length - MOST_CHIPS })}</span>
          )}
        </div>
      )}
      <p className="muted">{t('exploring.search.locking')}</p>
    </Section>
  );
}

function ListField({ name, building }: { name: 'thicknesses' | 'lengths'; building: Building }) {
  const measure = name === 'lengths' ? 'share' : 'length';
  const textOf = (values: readonly number[] = []): string => values.map((it) => editableNumber(it, measure)).join(' ');
  const enter = (text: string): string | undefined => {
    const values = parseList(text, measure);
    const isRefused = !values || commit(setField([...SEARCH, name], values.length > 0 ? values : undefined));
    return isRefused ? t(`exploring.search.refused.${name}`) : undefined;
  };
  return (
    <Entry
      numeric
      label={t(`exploring.search.${name}`)}
      text={textOf(building.search?.[name])}
      placeholder={textOf(DEFAULTS.search[name])}
      unit={translator.unit(measure)}
      onEnter={enter}
    />
  );
}

function WholeField({ name, least, most }: { name: 'seed' | 'evaluations'; least: number; most: number }) {
  const value = useChoices((state) => state[name]);
  const label = t(`exploring.search.${name}`);
  const enter = (text: string): string | undefined => {
    const parsed = parseNumber(text, 'count');
    if (!('value' in parsed && Number.isInteger(parsed.value) && parsed.value >= least && parsed.value <= most))
      return t('exploring.search.refused.whole', { label, least, most });
    useChoices.setState({ [name]: parsed.value });
    return undefined;
  };
  return <Entry numeric label={label} text={String(value)} onEnter={enter} />;
}

/** What the search may change. All but the seed and the number of runs is saved in the project. */
export function SearchSettings() {
  const building = useApp(({ history }) => history.present.building);
  if (!building) return null;
  const setColumns = (change: boolean): boolean =>
    commitOrAnnounce(setField([...SEARCH, 'columns'], change === DEFAULTS.search.columns ? undefined : change));
  return (
    <>
      <Bays building={building} />
      <Locks building={building} />
      <Section title={t('exploring.search.choices')}>
        <ListField name="thicknesses" building={building} />
        <ListField name="lengths" building={building} />
        <label className="tick">
          <input
            type="checkbox"
            checked={building.search?.columns ?? DEFAULTS.search.columns}
            onChange={({ target }) => setColumns(target.checked)}
          />
          {t('exploring.search.columns')}
        </label>
        <WholeField name="evaluations" least={FEWEST_EVALUATIONS} most={MOST_EVALUATIONS} />
        <WholeField name="seed" least={0} most={MOST_SEED} />
      </Section>
    </>
  );
}
