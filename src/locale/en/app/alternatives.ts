export const alternatives = {};

export const alternativesFirst = {};
