import type { Named, NamedValues } from '../../model/edits/named.ts';
import { loadsOf } from '../flooring/make-words.ts';
import { loadFigure } from '../flooring/names.ts';
import { useApp } from '../state/store.ts';
import { translator } from '../words.ts';

/** The sizes of a section, or the whole loads of a floor type, in a few characters. */
export const sizesOf = (named: Named): string => translator.isolated(figuresOf(named));

function figuresOf(named: Named): string {
  const { thickness, width, depth, diameter }: NamedValues = named;
  if (!('kind' in named)) {
    const { dead, live } = loadsOf(named, useApp.getState().history.present);
    return `G ${loadFigure(dead)} · Q ${loadFigure(live)} ${translator.unit('pressure')}`;
  }
  if (thickness !== undefined) return translator.quantity(thickness, 'length');
  if (diameter !== undefined) return `Ø ${translator.quantity(diameter, 'length')}`;
  return `${translator.figure(width ?? 0, 'length')}×${translator.quantity(depth ?? 0, 'length')}`;
}
