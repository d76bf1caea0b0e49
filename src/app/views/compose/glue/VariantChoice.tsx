import { areSameVariants, type Factors } from '@workspace/answers/namedOverlap';
import type { VariantPair } from '@workspace/answers/variantPairs';
import { Select } from '@ui/controls/Select';

interface Props {
  readonly factor: keyof Factors<unknown>;
  readonly pairs: readonly VariantPair[];
  readonly chosen: VariantPair;
  readonly onChoose: (pair: VariantPair) => void;
}

/** Which variant of a factor is glued. A rule that has just one offers nothing. */
export function VariantChoice({ factor, pairs, chosen, onChoose }: Props) {
  const wordsOf = ({ variants }: VariantPair) => variants?.[factor] ?? '';
  const others = pairs.filter((pair) =>
    areSameVariants(pair.variants, { second: '', first: '', ...chosen.variants, [factor]: wordsOf(pair) }),
  );
  if (others.length < 2) return null;
  return (
    <Select
      isPlain
      label={`Case of the ${factor} rule`}
      value={wordsOf(chosen)}
      options={others.map((pair) => [wordsOf(pair), wordsOf(pair) ? `where ${wordsOf(pair)}` : 'as drawn'])}
      onChange={(words) => onChoose(others.find((pair) => wordsOf(pair) === words) ?? chosen)}
    />
  );
}
