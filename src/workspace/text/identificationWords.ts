import type { Identification } from '@engine/rewriting/identification';
import { isEdge, type Element } from '../figure/figure';

/** Two elements of a rule's input that a match sends to one. */
export interface NamedIdentification extends Pick<Identification, 'cause'> {
  readonly elements: readonly Element[];
}

/** What the rule wants of the two, which one element cannot do. */
export function identificationWords({ cause, elements }: NamedIdentification): string {
  const [one, other] = elements.map((element) => (isEdge(element) ? `the edge ${element.id}` : element.id));
  switch (cause) {
    case 'keptAndDeleted':
      return `${one} is to be kept and ${other} deleted`;
    case 'bothDeleted':
      return `${one} and ${other} are each to be deleted`;
    case 'copied':
      return `${one} and ${other} would need different copies`;
    case 'retyped':
      return `${one} and ${other} would get different types`;
  }
}
