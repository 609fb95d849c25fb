import { useState } from 'react';
import { firstShaken } from '../../explore/bays.ts';
import type { Offer } from '../../explore/search/offers.ts';
import type { Found } from '../../explore/search/search.ts';
import { freeAlternativeName, keepDesign } from '../../model/edits/alternatives.ts';
import { setField } from '../../model/edits/edit.ts';
import { boundsOf, lengthOf } from '../../model/geometry.ts';
import { columnOutline, isInStorey } from '../../model/members.ts';
import { ringsOf } from '../../model/polygon.ts';
import type { Building, StoreyRange } from '../../model/schema/building.ts';
import type { Project } from '../../model/schema/project.ts';
import { sum } from '../../numeric/dense.ts';
import { deferred } from '../results/deferred.tsx';
import { pathOf } from '../start/sketch.ts';
import { commitOrAnnounce } from '../state/editing.ts';
import { useApp } from '../state/store.ts';
import { t, translator } from '../words.ts';
import { useIsPresent } from './jobs.ts';
import { Fact, ProposalButtons, Verdict } from './parts.tsx';
import { costText, listed } from './words.ts';

const SearchChart = deferred(() => import('./SearchChart.tsx'));

/** Those of the first storey that the earthquake shakes. */
const standing = <Member extends { storeys?: StoreyRange }>(building: Building, members: Member[] = []): Member[] =>
  members.filter(({ storeys }) => isInStorey(building, storeys, firstShaken(building)));

function SmallPlan({ building }: { building: Building }) {
  const layers = {
    slabs: standing(building, building.slabs).flatMap(ringsOf),
    columns: standing(building, building.columns).map((column) => columnOutline(column)),
    walls: standing(building, building.walls).map(({ start, end }) => [start, end]),
  };
  const points = Object.values(layers).flat(2);
  if (points.length === 0) return null;
  const { min, max } = boundsOf(points);
  return (
    <svg className="small-plan" viewBox={[min[0], -max[1], max[0] - min[0], max[1] - min[1]].join(' ')} aria-hidden>
      {Object.entries(layers).map(([name, lines]) => (
        <path key={name} className={name} d={pathOf(lines)} />
      ))}
    </svg>
  );
}

function wallsText(building: Building): string {
  const walls = standing(building, building.walls);
  if (walls.length === 0) return translator.number(0, 0);
  const thicknesses = [...new Set(walls.map(({ thickness }) => thickness))].sort((a, b) => a - b);
  return t('exploring.search.wallFigures', {
    number: walls.length,
    length: sum(walls.map(lengthOf)),
    thicknesses: listed(thicknesses.map((it) => translator.quantity(it, 'length'))),
  });
}

function KeepButton({ offer, number }: { offer: Offer; number: number }) {
  const [name, setName] = useState<string>();
  const isKept = useApp(({ history }) => history.present.alternatives?.some((it) => it.name === name));
  const keep = (): void => {
    const free = freeAlternativeName(useApp.getState().history.present, t('exploring.search.layout', { number }));
    if (commitOrAnnounce(keepDesign(free, offer.project))) setName(free);
  };
  return isKept ? (
    <output className="muted">{t('exploring.search.kept', { name: name! })}</output>
  ) : (
    <button className="chip" onClick={keep}>
      {t('exploring.search.keep')}
    </button>
  );
}

function OfferCard({ design, offer, number }: { design: Project; offer: Offer; number: number }) {
  const { project, measures, unchanged } = offer;
  const building = project.building!;
  const edit = setField(['building'], building);
  const isApplied = useApp(({ history }) => !unchanged && history.present.building === building);
  return (
    <li className="proposed" aria-current={isApplied}>
      <header>
        <div>
          <h3>{t('exploring.search.layout', { number })}</h3>
          <p className="cost">{costText(measures.cost, design)}</p>
          {isApplied && <output>{t('exploring.advice.applied')}</output>}
          {unchanged && <p className="muted">{t('exploring.search.unchanged')}</p>}
        </div>
        <SmallPlan building={building} />
      </header>
      <dl className="facts">
        <Fact label={t('exploring.search.walls')}>{wallsText(building)}</Fact>
        {measures.response && (
          <Fact label={t('status.drift')}>
            {t('status.ofLimit', { value: measures.response.drift, limit: measures.response.driftLimit })}
          </Fact>
        )}
        <Verdict measures={measures} building={building} />
      </dl>
      {!unchanged && (
        <ProposalButtons proposal={{ key: `offer ${number}`, design, edit }}>
          <KeepButton offer={offer} number={number} />
        </ProposalButtons>
      )}
    </li>
  );
}

/** What a search has tried so far and, once it has ended, the layouts that it offers. */
export function Offers({ design, found }: { design: Project; found: Found }) {
  const { offers, tried, evaluations } = found;
  const isPresent = useIsPresent(design);
  const passing = offers.filter(({ measures }) => measures.status === 'pass').length;
  return (
    <div data-stale={isPresent ? undefined : ''}>
      <div className="section">
        {offers.length > 0 && (
          <output className={passing > 0 ? undefined : 'field-error'}>
            {t(passing > 0 ? 'exploring.search.found' : 'exploring.search.nonePasses', {
              number: passing,
              runs: evaluations,
            })}
          </output>
        )}
        {tried.length > 0 && <SearchChart design={design} found={found} />}
      </div>
      <ol aria-label={t('exploring.search.offers')}>
        {offers.map((offer, i) => (
          <OfferCard key={i} design={design} offer={offer} number={i + 1} />
        ))}
      </ol>
    </div>
  );
}
