import { useApp } from '../state/store.ts';
import { t } from '../words.ts';
import { gaugeText, tintOf } from './tint-scale.ts';
import { useTint } from './useTint.ts';

export default function TintKeys() {
  const tint = useTint();
  const isSelecting = useApp(({ tool }) => tool === 'select');
  if (!tint || !isSelecting) return null;
  const { gauge, before, helping, worst } = tint;
  const keys = [
    { effect: 'helps', gain: 1, value: helping.at(0)?.after },
    { effect: 'same', gain: 0, value: before },
    { effect: 'harms', gain: worst?.gain ?? 0, value: worst?.after },
  ] as const;
  return (
    <ul className="legend card tint-keys" aria-label={t('explore.tint')}>
      <li>
        <b>{t('exploring.tint.withWall', { gauge: t(`exploring.gauge.${gauge}`) })}</b>
      </li>
      {keys.map(
        ({ effect, gain, value }) =>
          value !== undefined && (
            <li key={effect}>
              <span
                data-effect={effect}
                style={{ background: `linear-gradient(90deg, ${tintOf(gain)}, ${tintOf(gain / 5)})` }}
              />
              {t(`exploring.tint.${effect}`, { value: gaugeText(gauge, value) })}
            </li>
          ),
      )}
    </ul>
  );
}
