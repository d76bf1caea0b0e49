import { childrenNamed, type XmlElement } from '../../xml/xml';
import type { SourceTheory } from '../cases/sourceTheory';

export const nameOf = ({ attributes }: XmlElement): string => attributes.get('name') ?? '';

export const isSwitchedOff = ({ attributes }: XmlElement): boolean => attributes.get('enabled') === 'false';

export function tagOf(owner: XmlElement, tag: string): string | undefined {
  const found = childrenNamed(owner, 'taggedvalue').find(({ attributes }) => attributes.get('tag') === tag);
  return found && (found.attributes.get('tagvalue') ?? found.attributes.get('value') ?? '');
}

export interface AggOptions {
  readonly isOn: (option: string) => boolean;
  readonly theory: SourceTheory;
  /** How much of the type graph is checked: nothing, the types, also the upper bounds, or also the lower ones. */
  readonly typeChecks: 'none' | 'types' | 'most' | 'all';
}

const TYPE_CHECKS = new Map<string | undefined, AggOptions['typeChecks']>([
  ['ENABLED', 'types'],
  ['ENABLED_MAX', 'most'],
  ['ENABLED_MAX_MIN', 'all'],
]);

export function readAggOptions(system: XmlElement): AggOptions {
  const isOn = (option: string) => (tagOf(system, option) ?? 'false') !== 'false';
  const [isInjective, checksIdentification] = [isOn('injective'), isOn('identification')];
  return {
    isOn,
    typeChecks: TYPE_CHECKS.get(tagOf(system, 'TypeGraphLevel')) ?? 'none',
    theory: {
      directed: system.attributes.get('directed') !== 'false',
      semantics: isOn('dangling') ? 'dpo' : checksIdentification && !isInjective ? 'sqpo' : 'spo',
      matches: isInjective ? 'injective' : 'any',
      parallelEdges: 'kept',
      lacksIdentificationCondition: !checksIdentification,
    },
  };
}
