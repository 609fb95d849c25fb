import type * as english from '../../en/app/elements.ts';

export const elements: typeof english.elements = {
  element: {
    title: 'Éléments isolés',
    add: 'Ajouter un élément isolé',
    view: 'Élément isolé',
    under: '{{kind}}, selon {{code}}',
    figures: 'Valeurs',
    none: 'Ce projet n’a pas de bâtiment. Un élément isolé, une section ou une semelle par exemple, est vérifié seul sous les sollicitations que vous saisissez.',
  },
};
