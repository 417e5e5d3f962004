export const isPayable = (total: number): boolean => total > 0;
