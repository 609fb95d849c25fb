import { CircleCheck, CircleDashed, CircleX, PanelBottom, Search, Table2 } from 'lucide-react';
import { memo, useMemo, type ReactNode } from 'react';
import type { DirectionSummary, Subject, Summary } from '../../engine/summary-types.ts';
import { COMMANDS } from '../commands/commands.ts';
import { isSheetTab, openDrawer } from '../drawer/tabs.ts';
import { hasPending, isFloor } from '../engine/outcome.ts';
import { IconButton } from '../fields/IconButton.tsx';
import { floorTitle } from '../flooring/names.ts';
import { problemsOf } from '../problems/groups.ts';
import { selectedStorey, selectTarget } from '../state/selection.ts';
import { isCurrent, shownBuilding, useApp } from '../state/store.ts';
import { PALETTE_KEY } from '../windows/actions.ts';
import { openWindow } from '../windows/state.ts';
import { t, term, translator } from '../words.ts';

const ICONS = { pass: CircleCheck, fail: CircleX, incomplete: CircleDashed };

function Item({ label, onPress, children }: { label: string; onPress(): void; children: ReactNode }) {
  return (
    <button className="status-item" onClick={onPress}>
      <span className="muted">{label}</span> <bdi className="clipped">{children}</bdi>
    </button>
  );
}

type Worst = { target: Subject; ratio: number } | null;

function worstOf({ worst, elements }: Summary): Worst {
  return elements.reduce<Worst>(
    (held, { id, ratio }) =>
      ratio !== null && ratio > (held?.ratio ?? -1) ? { target: { kind: 'element', id }, ratio } : held,
    worst,
  );
}

function Figures({ summary }: { summary: Summary }) {
  const { storeys, seismic, modes } = summary;
  const worst = worstOf(summary);
  const building = useApp(({ history }) => history.present.building);
  const active = useApp((state) => shownBuilding(state)?.storeys[selectedStorey(state)]?.id);
  const eccentricity = storeys.find(({ id }) => id === active)?.eccentricity;
  const periodOf = ({ dominantMode }: DirectionSummary): string => translator.number(modes[dominantMode - 1].period, 2);
  const [drift] = storeys
    .flatMap(({ x, y }) => [x ?? [], y ?? []].flat())
    .sort((a, b) => b.drift / b.driftLimit - a.drift / a.driftLimit);
  return (
    <>
      {worst && (
        <Item label={t('status.worst')} onPress={() => selectTarget(worst.target)}>
          <b>{translator.ratio(worst.ratio)}</b>{' '}
          {isFloor(worst.target)
            ? floorTitle(building, worst.target)
            : worst.target.kind !== 'member'
              ? t('inspector.title', { kind: term('kind', worst.target.kind), id: worst.target.id })
              : t('inspector.inStorey', { title: worst.target.id, storey: worst.target.storey })}
        </Item>
      )}
      {drift && (
        <Item label={t('status.drift')} onPress={() => openDrawer('charts')}>
          <span className={drift.drift > drift.driftLimit ? 'exceeds' : undefined}>
            {t('status.ofLimit', { value: drift.drift, limit: drift.driftLimit })}
          </span>
        </Item>
      )}
      {active && eccentricity && (
        <Item label={t('status.eccentricity', { storey: active })} onPress={() => openDrawer('storeys')}>
          {t('scene.place', { x: eccentricity[0], y: eccentricity[1] })}
        </Item>
      )}
      {seismic && (
        <Item label={t('status.modelPeriod')} onPress={() => openDrawer('seismic')}>
          {t('status.periods', { x: periodOf(seismic.x), y: periodOf(seismic.y) })}{' '}
          <span className="used-period">
            <span className="muted">{t('status.usedPeriod')}</span>{' '}
            {t('status.periods', {
              x: translator.number(seismic.x.period, 2),
              y: translator.number(seismic.y.period, 2),
            })}
          </span>
        </Item>
      )}
    </>
  );
}

const Panels = memo(function Panels() {
  const drawer = useApp((state) => state.drawer);
  const hasBuilding = useApp((state) => shownBuilding(state) !== undefined);
  const tables = hasBuilding && isSheetTab(drawer);
  const results = drawer !== null && !tables;
  return (
    <>
      {hasBuilding && (
        <IconButton
          icon={Table2}
          labelled
          label={t('sheet.title')}
          pressed={tables}
          onPress={() => openDrawer(tables ? null : 'storeySheet')}
        />
      )}
      <IconButton
        icon={PanelBottom}
        labelled
        label={t('command.drawer')}
        shortcut={COMMANDS.drawer.keys?.[0]}
        pressed={results}
        onPress={() => openDrawer(results ? null : 'checks')}
      />
      <IconButton
        icon={Search}
        label={t('keyboard.open.palette')}
        shortcut={PALETTE_KEY}
        onPress={() => openWindow('palette')}
      />
    </>
  );
});

export function StatusStrip() {
  const failed = useApp(({ fault }) => fault !== null);
  const current = useApp(isCurrent);
  const outcome = useApp((state) => state.outcome);
  const toReview = useMemo(
    () => (outcome ? problemsOf(outcome) : []).filter(({ gravity }) => gravity !== 'note').length,
    [outcome],
  );
  const summary = outcome?.summary;
  const pending = hasPending(outcome);
  // A failure stands whatever the foundations come to; anything else is no verdict yet.
  const status = pending && summary?.status !== 'fail' ? undefined : summary?.status;
  const waiting = failed ? 'status.noResults' : pending ? 'founding.checking' : 'status.analysing';
  const Icon = ICONS[status ?? 'incomplete'];
  return (
    <footer className="status-strip" aria-busy={(!current || pending) && !failed}>
      <button className="verdict" data-status={status} onClick={() => openDrawer('problems')}>
        <Icon size={15} aria-hidden />
        <output>{status ? term('status', status) : t(waiting)}</output>
      </button>
      {summary && <Figures summary={summary} />}
      <span className="spacer" />
      {toReview > 0 && (
        <Item label={t('status.toReview')} onPress={() => openDrawer('problems')}>
          <b className="count">{toReview}</b>
        </Item>
      )}
      <Panels />
    </footer>
  );
}
