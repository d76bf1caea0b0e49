import { formatNumber } from '@engine/limits';

export function percent(probability: number): string {
  return probability > 0 && probability < 1e-4
    ? '< 0.01%'
    : `${formatNumber(100 * probability, probability > 0.99 ? 4 : 2)}%`;
}
