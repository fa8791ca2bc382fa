export const register = '';
