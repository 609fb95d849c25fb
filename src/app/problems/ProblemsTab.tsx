import { ChevronRight, CircleDashed, CircleX } from 'lucide-react';
import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { resultMeasure } from '../../locale/quantities.ts';
import { governingCheck, type Check } from '../../model/check.ts';
import type { MemberKind } from '../../model/members.ts';
import type { Notice } from '../../model/message.ts';
import { hasPending, isFloor } from '../engine/outcome.ts';
import { useDetail } from '../engine/useReply.ts';
import { FixButton } from '../explore/FixButton.tsx';
import type { FixTarget } from '../explore/state.ts';
import { floorTitle } from '../flooring/names.ts';
import { Ratio } from '../results/Grade.tsx';
import { NOTICE_ICONS } from '../results/notices.tsx';
import { select } from '../state/selection.ts';
import { useApp } from '../state/store.ts';
import { t, term, translator } from '../words.ts';
import { cureFor } from './cures.ts';
import { flyTo, flyToMember } from './fly.ts';
import { problemsOf, type Case, type Gravity, type MemberGroup, type ProblemGroup } from './groups.ts';

const ICONS = { ...NOTICE_ICONS, fail: CircleX, incomplete: CircleDashed };
const FIRST_SHOWN = 12;

interface EntryProps {
  gravity: Gravity;
  title: string;
  /** At the far end of the title's line. */
  aside?: ReactNode;
  /** What the title does besides unfolding the entry. */
  onPress?(): void;
  cure?: string;
  /** What to ask advice about. */
  fix?: FixTarget;
  /** Rendered only while it is unfolded. */
  children?: ReactNode;
}

function Entry({ gravity, title, aside, onPress, cure, fix, children }: EntryProps) {
  const [open, setOpen] = useState(false);
  const Icon = ICONS[gravity];
  const press = (): void => {
    if (!open) onPress?.();
    setOpen(!!children && !open);
  };
  const Title = children || onPress ? 'button' : 'div';
  return (
    <li className="problem" data-gravity={gravity}>
      <Title className="problem-title" aria-expanded={children ? open : undefined} onClick={press}>
        <Icon size={15} aria-label={t(`problems.gravity.${gravity}`)} />
        <span className="spacer">{title}</span>
        {aside}
        {children && <ChevronRight size={14} aria-hidden />}
      </Title>
      {fix && <FixButton target={fix} />}
      {cure && <p className="muted">{cure}</p>}
      {open && children}
    </li>
  );
}

function Some<Item>({ items, children }: { items: Item[]; children(item: Item, i: number): ReactNode }) {
  const [shown, setShown] = useState(FIRST_SHOWN);
  return (
    <div className="cases">
      {items.slice(0, shown).map(children)}
      {items.length > shown && (
        <button className="chip" onClick={() => setShown(shown * 4)}>
          {t('problems.more', { number: items.length - shown })}
        </button>
      )}
    </div>
  );
}

/** Why it does not pass: the reason in words, and the two sides where there are any. */
function causeOf({ reason, demand, capacity, quantity, status, clause }: Check): string {
  const sides =
    status === 'fail' &&
    demand !== null &&
    capacity !== null &&
    t('problems.sides', {
      demand: translator.quantity(demand, resultMeasure(quantity)),
      capacity: translator.quantity(capacity, resultMeasure(quantity)),
    });
  return [reason && translator.message(reason), sides, clause && `(${translator.clause(clause)})`]
    .filter(Boolean)
    .join(' ');
}

const nameOf = ({ subject }: Case): string =>
  'storey' in subject ? t('inspector.inStorey', { title: subject.id, storey: subject.storey }) : subject.id;

/** Every check that the worst of a group does not pass, with the cure of those that its title does not name. */
function WorstCase({ group: { cases, check: named, kind } }: { group: MemberGroup }) {
  const checks = useDetail(cases[0].subject)?.reply?.checks ?? {};
  const unmet = Object.entries(checks).filter(([, { status }]) => status !== 'pass');
  const first = unmet.length > 0 ? governingCheck(checks) : undefined;
  return unmet
    .sort(([a], [b]) => Number(b === first) - Number(a === first))
    .map(([name, check]) => (
      <p key={name}>
        <b>{t('problems.of', { member: nameOf(cases[0]), check: term('check', name) })}</b> {causeOf(check)}{' '}
        {name !== named && <span className="muted">{cureFor(name, kind)}</span>}
      </p>
    ));
}

function whoIn({ kind, cases }: MemberGroup): string {
  const [{ subject }] = cases;
  const number = cases.length;
  if (isFloor(subject)) {
    const building = useApp.getState().outcome?.project.building;
    return number === 1 ? floorTitle(building, subject) : t(`flooring.several.${subject.kind}`, { number });
  }
  return number === 1 || (kind !== 'wall' && kind !== 'column' && kind !== 'beam')
    ? t('inspector.title', { kind: term('kind', kind), id: subject.id })
    : t(`problems.several.${kind}`, { number });
}

/** The worst of a group that fails. A separate element has no advice. */
function fixTargetOf({ gravity, kind, cases: [{ subject }] }: MemberGroup): FixTarget | undefined {
  if (gravity !== 'fail' || subject.kind === 'element') return undefined;
  return { kind: subject.kind === 'member' ? (kind as MemberKind) : subject.kind, id: subject.id };
}

function Members({ group }: { group: MemberGroup }) {
  const { gravity, kind, check, cases, places } = group;
  const [worst] = cases;
  const who = whoIn(group);
  const verdict = gravity === 'fail' ? 'fail' : 'incomplete';
  return (
    <Entry
      gravity={gravity}
      title={
        check ? t(`problems.${verdict}`, { who, check: term('check', check) }) : t(`problems.whole.${verdict}`, { who })
      }
      aside={
        <>
          {places > cases.length && <span className="muted">{t('problems.places', { number: places })}</span>}
          {gravity === 'fail' && <Ratio grade={worst} />}
        </>
      }
      cure={check && cureFor(check, kind)}
      fix={fixTargetOf(group)}
      onPress={() => flyTo(worst.subject)}
    >
      <WorstCase group={group} />
      <Some items={cases}>
        {(one) => (
          <button key={one.subject.id} className="chip" onClick={() => flyTo(one.subject)}>
            <bdi>{nameOf(one)}</bdi>
            {gravity === 'fail' && <Ratio grade={one} />}
          </button>
        )}
      </Some>
    </Entry>
  );
}

function placeOf({ members = [], storey }: Notice): (() => void) | undefined {
  if (members.length > 0) return () => flyToMember(members[0], storey);
  return storey === undefined ? undefined : () => select({ kind: 'storey', id: storey }, storey);
}

function Notices({ gravity, notices }: { gravity: Gravity; notices: Notice[] }) {
  const [first, ...others] = notices;
  return (
    <Entry
      gravity={gravity}
      title={translator.message(first.message)}
      aside={others.length > 0 && <span className="muted">{t('problems.alike', { number: others.length })}</span>}
      onPress={placeOf(first)}
    >
      {others.length > 0 && (
        <Some items={others}>
          {(notice, i) => (
            <button key={i} className="alike" disabled={!placeOf(notice)} onClick={placeOf(notice)}>
              {translator.message(notice.message)}
            </button>
          )}
        </Some>
      )}
    </Entry>
  );
}

function Problem({ group }: { group: ProblemGroup }) {
  if (group.about === 'members') return <Members group={group} />;
  if (group.about === 'notices') return <Notices gravity={group.gravity} notices={group.notices} />;
  const { gravity, name, check } = group;
  const who = check.where ? translator.message(check.where) : t('problems.building');
  const words = { who, check: term('check', name) };
  return (
    <Entry
      gravity={gravity}
      title={t(gravity === 'fail' ? 'problems.fail' : 'problems.incomplete', words)}
      aside={check.ratio !== null && gravity === 'fail' && <Ratio grade={{ ratio: check.ratio, status: 'fail' }} />}
      cure={[causeOf(check), cureFor(name)].filter(Boolean).join(' ')}
      fix={gravity === 'fail' ? { kind: 'building', id: name } : undefined}
    />
  );
}

export function ProblemsTab() {
  const outcome = useDeferredValue(useApp((state) => state.outcome));
  const groups = useMemo(() => (outcome ? problemsOf(outcome) : []), [outcome]);
  if (!outcome) return null;
  const passes = outcome.summary.status === 'pass';
  const pending = hasPending(outcome);
  return (
    <div className="problems">
      {pending && <p className="verdict-line">{t('founding.checking')}</p>}
      {!pending && (passes || groups.length === 0) && (
        <p className="verdict-line">{t(passes ? 'problems.none' : 'results.none')}</p>
      )}
      <ul aria-label={t('problems.title')}>
        {groups.map((group) => (
          <Problem key={group.key} group={group} />
        ))}
      </ul>
      {groups.some(({ about }) => about === 'members') && <p className="muted">{t('problems.governing')}</p>}
    </div>
  );
}
