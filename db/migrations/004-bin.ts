export const bin = '';
