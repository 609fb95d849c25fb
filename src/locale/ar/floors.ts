import type * as english from '../en/floors.ts';

export const floors: typeof english.floors = {
  input: {
    oneWeight: 'يحتاج إلى وزن حجمي (unitWeight) أو وزن (weight)، لا إلى كليهما.',
  },
};
