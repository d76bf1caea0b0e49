import { isEmpty, plain, type Figure } from '../figure/figure';
import { mention, sentence, type Sentence } from './sentence';

/** "Ship needs that there is a Payment p of o". */
export const needs = (subject: Sentence, demand: string): Sentence =>
  sentence`${subject} needs that${/^(for|provided) /.test(demand) ? ',' : ''} ${demand}`;

/** A clause on a part of a condition that fails. A counterexample is named by its vertices, if it has any. */
export function unmetWords(
  { demand, witness }: { readonly demand?: string; readonly witness: Figure },
  rule: Sentence,
  directed: boolean,
): Sentence {
  if (isEmpty(witness))
    return demand
      ? sentence`${needs(rule, demand)}, which is not so here`
      : sentence`a pattern that ${rule} requires is missing`;
  const { vertices, edges } = witness;
  const { words } = mention('forbid', plain({ vertices, edges: vertices.length > 0 ? [] : edges }), directed);
  const culprits = { ...mention('forbid', witness, directed), words };
  return demand
    ? sentence`${needs(rule, demand)}, which fails for ${culprits}`
    : sentence`the condition of ${rule} fails for ${culprits}`;
}
