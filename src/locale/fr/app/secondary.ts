export const secondary = {};
