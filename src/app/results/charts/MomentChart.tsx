import { areaY, line, ruleX, ruleY } from '@observablehq/plot';
import type { MomentDiagram } from '../../../model/detail.ts';
import { t, translator } from '../../words.ts';
import { axisLabel, Chart, marginFor, tickText } from './Chart.tsx';

/** Past this many supports, their distances would run into each other. */
const MOST_TICKS = 8;

/** The envelope of a member's moments, on the side that they stretch. */
export default function MomentChart({
  diagram: { combination, at, most, least, supports },
}: {
  diagram: MomentDiagram;
}) {
  const shown = (moment: number): number => translator.converted(moment, 'moment');
  const points = at.map((x, i) => ({ x, sagging: shown(Math.max(0, most[i])), hogging: shown(Math.min(0, least[i])) }));
  const [hogging, sagging] = [Math.min(0, ...least), Math.max(0, ...most)];
  const every = Math.ceil(supports.length / MOST_TICKS);
  return (
    <figure className="along">
      <figcaption>
        <span className="muted">
          {axisLabel(t('alone.moments'), 'moment')} <bdi>{translator.combination(combination)}</bdi>
        </span>
        <b>
          {t('results.range', {
            least: translator.figure(hogging, 'moment'),
            most: translator.figure(sagging, 'moment'),
          })}
        </b>
      </figcaption>
      <Chart
        label={t('alone.moments')}
        options={{
          height: 140,
          marginLeft: marginFor([hogging, sagging].map(shown)),
          marginTop: 6,
          marginBottom: 32,
          x: {
            label: translator.unit('length'),
            labelArrow: 'none',
            ticks: supports.filter((_, i) => i % every === 0),
            tickFormat: (x: number) => translator.figure(x, 'length'),
          },
          y: { label: null, ticks: 4, reverse: true, nice: true, tickFormat: tickText },
          marks: [
            ruleX(supports, { strokeOpacity: 0.25 }),
            areaY(points, { x: 'x', y1: 'hogging', y2: 'sagging', fill: 'var(--accent)', fillOpacity: 0.25 }),
            ...['sagging', 'hogging'].map((y) => line(points, { x: 'x', y, strokeWidth: 1.25 })),
            ruleY([0]),
          ],
        }}
      />
    </figure>
  );
}
