import type * as english from '../en/floors.ts';

export const floors: typeof english.floors = {
  input: {
    oneWeight: 'demande un poids volumique (unitWeight) ou un poids (weight), et non les deux.',
  },
};
