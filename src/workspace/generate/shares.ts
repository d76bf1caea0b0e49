import { formatCount, formatNumber } from '@engine/limits';
import { Refusal } from '@engine/refusal';
import { counted } from '../text/words';
import type { Share } from './recipe';

/** Percentages such as 33.3 + 66.7 do not add up exactly in floating point. */
const TOLERANCE = 1e-7;

const sum = (numbers: readonly number[]) => numbers.reduce((total, number) => total + number, 0);
const isCount = ({ amount }: Share) => /^\d+$/.test(amount.trim());

/** How many vertices a share asks for, perhaps a fraction. Nothing if it takes the rest. */
function quotaOf(share: Share, total: number): number | undefined {
  const amount = share.amount.trim();
  if (amount === '') return undefined;
  if (isCount(share)) return Number(amount);
  const percentage = /^(\d+\.?\d*|\.\d+) *%$/.exec(amount)?.[1];
  if (percentage !== undefined) return (total * Number(percentage)) / 100;
  throw new Refusal(
    `“${amount}” is no amount. Give a count such as 1, a share such as 10%, or nothing for the rest.`,
  );
}

/**
 * How many of `total` vertices each share gets. Counts are met exactly, and percentages by largest
 * remainders, except that none above zero is left with nobody. What no share asks for is left over.
 */
export function apportion(shares: readonly Share[], total: number): number[] {
  const asked = shares.map((share) => quotaOf(share, total));
  const rest = total - sum(asked.map((quota) => quota ?? 0));
  if (rest < -TOLERANCE)
    throw new Refusal(
      `The types ask for ${formatNumber(total - rest, 7)} vertices, and there are ${formatCount(total)}. Leave one amount empty, and it takes the rest.`,
    );
  const takers = asked.filter((quota) => quota === undefined).length;
  const quotas = [...asked.map((quota) => quota ?? rest / takers), takers === 0 ? rest : 0];

  const counts = quotas.map((quota) => Math.floor(quota + TOLERANCE));
  const byRemainder = [...quotas.keys()].sort((a, b) => quotas[b] - counts[b] - (quotas[a] - counts[a]));
  for (const index of byRemainder.slice(0, total - sum(counts))) counts[index]++;

  const leftOver = shares.length;
  const canSpare = (index: number) =>
    index === leftOver ? counts[index] > 0 : counts[index] > 1 && !isCount(shares[index]);
  for (const index of shares.keys()) {
    if (counts[index] > 0 || quotas[index] < TOLERANCE) continue;
    const giver = [...counts.keys()]
      .filter(canSpare)
      .sort((a, b) => counts[b] - quotas[b] - (counts[a] - quotas[a]))
      .at(0);
    if (giver === undefined)
      throw new Refusal(`With ${counted(total, 'vertex', 'vertices')}, not every type can have one.`);
    counts[giver]--;
    counts[index]++;
  }
  return counts.slice(0, leftOver);
}
