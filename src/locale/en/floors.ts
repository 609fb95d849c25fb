export const floors = {
  input: {
    oneWeight: 'needs a unitWeight or a weight, and not both.',
  },
};
