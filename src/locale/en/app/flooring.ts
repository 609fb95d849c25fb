export const flooring = {};
