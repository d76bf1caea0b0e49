import { draw } from '@drawing/pictures/drawing';
import { withQuantifiers, type Quantified } from '@workspace/figure/conditionDisplay';
import type { DisplayElement } from '@workspace/figure/display';
import { elementsIn, elementsOf, plain, type Fate, type Figure } from '@workspace/figure/figure';
import type { Quantifier } from '@workspace/figure/quantifiers';
import type { Link } from '@workspace/figure/sides';
import { singleTypeOf } from '@workspace/typing/typeSets';
import styles from './Legend.module.css';
import { Shapes } from './pictures/Shapes';
import { TypeSwatch } from './pictures/TypeSwatch';
import { useStyle } from './pictures/useStyle';

const FATES: [Fate, string][] = [
  ['keep', 'kept'],
  ['delete', 'deleted'],
  ['create', 'created'],
];
const QUANTIFIERS: [Quantifier, string][] = [
  ['no', 'forbidden'],
  ['every', 'for every'],
  ['some', 'required'],
];
const LINKS: [Link, string][] = [
  ['copyOf', 'cloned'],
  ['mergedInto', 'merged'],
];
const RADIUS = 6;
const MOST_TYPES = 6;

/** What the colours of rules mean. Patterns, clones, merges and types are explained only if the figures have some. */
export function Legend({ figures }: { figures: readonly Figure[] }) {
  const quantifiers = new Set(
    figures
      .flatMap((figure): DisplayElement[] => elementsOf(withQuantifiers(figure)))
      .flatMap(({ fate, quantifier = 'no' }) => (fate === 'forbid' ? quantifier : [])),
  );
  const vertices = figures.flatMap((figure) => elementsIn(figure, 'vertices'));
  const types = [
    ...new Set(
      vertices.flatMap(({ type, retype = '' }) => [type, retype].flatMap((one) => singleTypeOf(one) ?? [])),
    ),
  ]
    .filter(Boolean)
    .sort();
  return (
    <ul aria-label="Legend" data-talk="large" className={styles.legend}>
      {FATES.map(([fate, word]) => (
        <li key={fate}>
          <Sample fate={fate} />
          {word}
        </li>
      ))}
      {QUANTIFIERS.filter(([quantifier]) => quantifiers.has(quantifier)).map(([quantifier, word]) => (
        <li key={quantifier}>
          <Sample fate="forbid" quantifier={quantifier === 'no' ? undefined : quantifier} />
          {word}
        </li>
      ))}
      {LINKS.filter(([link]) => vertices.some((vertex) => vertex[link] !== undefined)).map(([link, word]) => (
        <li key={link}>
          <Sample fate="keep" link={link} />
          {word}
        </li>
      ))}
      {types.slice(0, MOST_TYPES).map(typeItem)}
      {types.length > MOST_TYPES && <li>and {types.length - MOST_TYPES} more</li>}
    </ul>
  );
}

/** What the colours of some types mean. */
export const TypeLegend = ({ types }: { types: readonly string[] }) => (
  <ul aria-label="Types" data-talk="large" className={styles.legend}>
    {types.map(typeItem)}
  </ul>
);

const typeItem = (type: string) => (
  <li key={`type ${type}`}>
    <TypeSwatch type={type} />
    {type}
  </li>
);

/** A vertex as every picture draws it. */
function Sample({ fate, link, quantifier }: Quantified & { fate: Fate; link?: Link }) {
  const drawing = draw(
    plain<Quantified>({ vertices: [{ id: '', fate, quantifier, type: '' }], edges: [] }),
    useStyle(),
    1,
    link ? RADIUS * 0.85 : RADIUS,
  );
  return (
    <svg aria-hidden viewBox="-8 -8 16 16">
      <Shapes drawing={{ ...drawing, bands: link && [{ link, through: [{ x: 0, y: 0 }] }] }} />
    </svg>
  );
}
