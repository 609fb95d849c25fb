export const exploring = {};

export const exploringFirst = {};
