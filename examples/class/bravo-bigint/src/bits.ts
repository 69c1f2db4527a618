export const toValue = (bits: string): bigint => BigInt(`0b${bits}`);
export const toBits = (value: bigint, width: number): string => value.toString(2).padStart(width, '0');
export const oddness = (value: bigint): number => value.toString(2).replaceAll('0', '').length % 2;
