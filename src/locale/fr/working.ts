import type * as english from '../en/working.ts';

export const part: typeof english.part = {
  storey: 'niveau {{id}}',
  section: 'Section',
  joined: 'Section commune avec {{ids}}',
  of: '{{whole}} : {{part}}',
  pier: 'trumeau de {{from, length}} à {{to, length}}',
  lintel: 'Linteau de {{from, length}} à {{to, length}}',
  span: 'Travée {{number}}, de {{from, length}} à {{to, length}}',
  atSupports: 'Sur appuis',
  inSpan: 'En travée',
  sagging: 'moment positif à {{at, length}}',
  hogging: 'moment négatif à {{at, length}}',
  foot: 'en pied',
  top: 'en tête',
  stressDiagram: 'Méthode des contraintes, sous {{combination}}',
};

export const bars: typeof english.bars = {
  vertical: 'Verticaux, par face : Ø{{diameter}} tous les {{spacing, length}} ({{ratio, share}})',
  horizontal: 'Horizontaux, par face : Ø{{diameter}} tous les {{spacing, length}} ({{ratio, share}})',
  ends: 'Par potelet de {{thickness, length}} × {{length, length}} : {{count}} Ø{{diameter}}',
  ties: 'Cadres : Ø{{diameter}} tous les {{spacing, length}}',
  inColumns: 'Là où un poteau est pris dans le voile, ses barres remplacent celles du voile.',
  bareWeb:
    'Cette méthode applique tous les efforts à l’âme seule. Elle ne compte ni sur les poteaux ni sur les retours, et demande donc plus d’acier que la section.',
  crossTies: 'Épingles : {{count}} par m²',
  lap: 'Recouvrements : {{length, length}}',
  staggeredLap: 'Recouvrements : {{length, length}}, décalés',
  longitudinal: '{{count}} Ø{{diameter}} : {{steel, steelArea}} ({{ratio, share}})',
  withCorners: '4 Ø{{cornerDiameter}} et {{count}} Ø{{diameter}} : {{steel, steelArea}} ({{ratio, share}})',
  given: 'Barres : {{count}}, soit {{steel, steelArea}} ({{ratio, share}})',
  endTies: 'Cadres sur {{length, length}} à chaque extrémité : Ø{{diameter}} tous les {{endSpacing, length}}',
  top: 'Lit supérieur : {{count}} Ø{{diameter}}',
  bottom: 'Lit inférieur : {{count}} Ø{{diameter}}',
  extraBottom: 'Renforts en travée : {{count}} Ø{{diameter}}',
  extraTop: 'Chapeaux sur {{length, length}} depuis chaque nu : {{count}} Ø{{diameter}}',
  stirrups: 'Cadres : {{legs}} brins Ø{{diameter}} tous les {{spacing, length}}',
  endStirrups:
    'Cadres sur {{length, length}} depuis chaque nu : {{legs}} brins Ø{{diameter}} tous les {{endSpacing, length}}',
  anchorage: 'Ancrage : {{straight, length}} droit, ou {{hooked, length}} avec crochet',
  topAndBottom: 'En haut et en bas, chacun : {{count}} Ø{{diameter}}',
  diagonals: 'Par diagonale : {{count}} Ø{{diameter}}',
  skin: 'Aciers de peau, par face : {{count}} Ø{{diameter}}',
  intoPiers: 'Ancrage dans les trumeaux : {{length, length}}',
};
