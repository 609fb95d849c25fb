import { dot, text, vector, type PlotOptions } from '@observablehq/plot';
import { useMemo } from 'react';
import type { Found } from '../../explore/search/search.ts';
import { unitAt } from '../../model/geometry.ts';
import type { Project } from '../../model/schema/project.ts';
import { axisLabel, Chart, marginFor, tickText } from '../results/charts/Chart.tsx';
import { t, translator } from '../words.ts';

/** Past this many, only an even spread of the layouts that were tried is drawn. */
const MOST_DOTS = 1000;
/** Offers often lie close together, so their numbers fan out from them: in degrees from upright, and pixels. */
const FAN = { from: -15, step: 28, length: 36 };

/** Offers stand at their cost without foundations, which is all that the other layouts have. */
function optionsOf({ tried, offers }: Found, { prices }: Project): PlotOptions {
  const shown = tried.filter((_, i) => i % Math.ceil(tried.length / MOST_DOTS) === 0);
  const numbered = offers.flatMap(({ above, measures: { response, status } }, i) =>
    response ? [{ cost: above, drift: response.drift, name: String(i + 1), passes: status === 'pass' }] : [],
  );
  numbered.sort((a, b) => a.drift - b.drift);
  const place = { x: ({ drift }: { drift: number }) => 100 * drift, y: 'cost' };
  const [passing, failing] = [true, false].map((passes) => shown.filter((it) => it.passes === passes));
  return {
    height: 200,
    marginTop: 26,
    marginBottom: 34,
    marginLeft: marginFor(shown.map(({ cost }) => cost)),
    inset: 10,
    insetTop: 30,
    x: { label: axisLabel(t('status.drift'), 'share'), ticks: 5, tickFormat: tickText },
    y: {
      label: prices?.currency
        ? t('exploring.search.costIn', { currency: prices.currency })
        : t('exploring.search.cost'),
      ticks: 4,
      grid: true,
      tickFormat: (value: number) => translator.number(value, 0),
    },
    marks: [
      dot(failing, { ...place, symbol: 'times', r: 2, stroke: 'var(--muted)', strokeWidth: 1, opacity: 0.45 }),
      dot(passing, { ...place, r: 2.5, fill: 'var(--accent)', opacity: 0.35 }),
      ...numbered.flatMap((offer, i) => {
        const [colour, rotate] = [offer.passes ? 'var(--accent)' : 'var(--muted)', FAN.from + i * FAN.step];
        const [dx, up] = unitAt(90 - rotate).map((share) => share * FAN.length);
        const aside = { ...place, dx, dy: -up };
        return [
          vector([offer], {
            ...place,
            rotate,
            length: FAN.length,
            anchor: 'start',
            r: 0,
            stroke: colour,
            strokeWidth: 0.75,
          }),
          dot([offer], { ...place, r: 3, fill: colour }),
          dot([offer], { ...aside, r: 8, fill: colour, stroke: 'var(--panel)' }),
          text([offer], { ...aside, text: 'name', fill: 'var(--panel)', fontWeight: 600 }),
        ];
      }),
    ],
  };
}

export default function SearchChart({ design, found }: { design: Project; found: Found }) {
  const options = useMemo(() => optionsOf(found, design), [found, design]);
  const hasMore = design.building?.foundations?.length || design.elements?.length;
  return (
    <figure>
      <Chart label={t('exploring.search.chart')} options={options} />
      <figcaption className="muted">
        {t('exploring.search.dots')} {hasMore ? t('exploring.search.withoutFoundations') : ''}
      </figcaption>
    </figure>
  );
}
