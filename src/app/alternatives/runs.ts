import { useEffect, useState } from 'react';
import { costOf, type Measures } from '../../explore/measures.ts';
import { isSameDesign } from '../../model/edits/alternatives.ts';
import type { Project } from '../../model/schema/project.ts';
import { connect } from '../engine/connect.ts';
import { hasPending, outcomeOf, type Outcome } from '../engine/outcome.ts';
import { pool } from '../explore/pool.ts';
import { useApp } from '../state/store.ts';

export interface Ran<Value> {
  value?: Value;
  error?: string;
}

/** Runs each design once, for as long as the project holds it. A run that failed is tried again when next asked for. */
function remembering<Value>(run: (design: Project) => Promise<Value>): (design: Project) => Promise<Ran<Value>> {
  const held = new WeakMap<object, Set<{ design: Project; ran: Promise<Ran<Value>> }>>();
  return (design) => {
    const key = design.building ?? design.code;
    const entries = held.get(key) ?? new Set();
    held.set(key, entries);
    const known = [...entries].find((it) => isSameDesign(it.design, design));
    if (known) return known.ran;
    const forget = (error: unknown): Ran<Value> => {
      entries.delete(entry);
      return { error: String(error) };
    };
    const entry = { design, ran: run(design).then((value): Ran<Value> => ({ value }), forget) };
    entries.add(entry);
    return entry.ran;
  };
}

/** On a worker of its own, so that the live one keeps its run. */
function runApart(project: Project): Promise<Outcome> {
  let die!: (error: Error) => void;
  const death = new Promise<never>((_, reject) => (die = reject));
  const link = connect(() => die(new Error('A worker stopped')));
  const work = async (): Promise<Outcome> => {
    const revision = 1;
    const outcome = outcomeOf({ project, revision, snapshot: await link.run(project, revision) });
    while (hasPending(outcome)) {
      const summary = await link.advance(revision);
      if (summary === null) break;
      if (summary !== 'busy') return { ...outcome, summary };
    }
    return outcome;
  };
  return Promise.race([work(), death]).finally(() => link.close());
}

const outcomeFor = remembering(async (design) => {
  const { outcome } = useApp.getState();
  return outcome && isSameDesign(outcome.project, design) && !hasPending(outcome) ? outcome : runApart(design);
});

const measuresFor = remembering((project) => pool.evaluate({ project, depth: 'full' }));

/** Results go by the design itself and never by its name, so an edited alternative has none until it is run again. */
function useRuns<Value>(designs: Project[], run: (design: Project) => Promise<Ran<Value>>): Ran<Value>[] {
  const [found, setFound] = useState<{ design: Project; ran: Ran<Value> }[]>([]);
  useEffect(() => {
    let wanted = true;
    const keep = async (design: Project): Promise<void> => {
      const ran = await run(design);
      if (wanted) setFound((old) => [{ design, ran }, ...old.filter((it) => !isSameDesign(it.design, design))]);
    };
    for (const design of designs) void keep(design);
    return () => {
      wanted = false;
    };
  }, [designs, run]);
  return designs.map((design) => found.find((it) => isSameDesign(it.design, design))?.ran ?? {});
}

/** A change of prices needs no new run: each design's quantities are priced again. */
export const useMeasures = (designs: Project[]): Ran<Measures>[] =>
  useRuns(designs, measuresFor).map(({ value, error }, i) => ({
    value: value && { ...value, cost: costOf(value.quantities, designs[i]) },
    error,
  }));

export const useOutcomes = (designs: Project[]): Ran<Outcome>[] => useRuns(designs, outcomeFor);
