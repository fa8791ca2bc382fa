/** The calendar day on this laptop's clock, as "2026-03-01", which is how Swedish writes it. */
export const today = (): string => new Date().toLocaleDateString('sv');
