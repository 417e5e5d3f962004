export function priceOf(prices: readonly number[]): number {
  return prices.reduce((sum, price) => sum + price, 0);
}
