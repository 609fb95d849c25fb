import { useMemo } from 'react';
import { editFor } from '../../explore/change.ts';
import { useIsPresent } from './jobs.ts';
import { tinting, useChoices } from './runs.ts';
import { gaugeText, scaleOf, type Reading } from './tint-scale.ts';
import { apply } from './trying.ts';
import { t, translator } from '../words.ts';
import { bayName } from './words.ts';

/** The tint by the chosen gauge; nothing while it is of another design than the present one. */
export function useTint() {
  const { design, found } = tinting.useJob(({ job }) => job) ?? {};
  const gauge = useChoices((state) => state.gauge);
  const isPresent = useIsPresent(design);
  return useMemo(() => {
    if (!design || !found || !isPresent) return undefined;
    const scale = scaleOf(found, gauge);
    return {
      ...scale,
      gauge,
      bays: found.bays,
      nameOf: ({ index }: Reading): string => bayName(design.building!, found.bays[index].bay),
      figuresOf({ index, after }: Reading): string {
        const { measures } = found.bays[index];
        if (!measures || !found.now) return t('exploring.tint.waiting');
        if (measures.problem) return translator.message(measures.problem);
        return t('exploring.tint.figures', { before: gaugeText(gauge, scale.before), after: gaugeText(gauge, after) });
      },
      build: ({ index }: Reading): void => apply({ design, edit: editFor([found.bays[index].change]) }),
    };
  }, [design, found, isPresent, gauge]);
}

export const pointAt = (pointed?: number): void => useChoices.setState({ pointed });
