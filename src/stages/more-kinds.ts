export const MORE_KINDS = {};
