export const presizing = {};
