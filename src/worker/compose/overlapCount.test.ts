import { expect, test } from 'vitest';
import { GluingEncoder } from '@engine/graph/symmetry/gluingEncoder';
import { isLinear } from '@engine/rewriting/rule';
import { allRows, forAllProducts, pairOf } from '@testing/products';
import { often } from '@testing/properties';
import { elementsOf, isEdge, keyOf, vertexKey } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import { countOverlapsOf } from './overlapCount';

const total = (overlaps) => overlaps.reduce((sum, { size }) => sum + size, 0n);

test('the piles are the coefficients, and with the rejected overlaps they are all', () => {
  forAllProducts(({ pair, product }) => {
    const { piles, struck, inClasses } = countOverlapsOf(pair);
    often(0.1, 'a rejected overlap', struck.length > 0);
    const terms = allRows(product).slice(0, inClasses ? piles.length : undefined);
    expect(piles.map(({ overlaps }) => new Set(overlaps.map(({ scene }) => scene.term.key)))).toEqual(
      terms.map(({ key }) => new Set([key])),
    );
    piles.forEach(({ overlaps, cases }, n) => {
      if (overlaps.length >= cases) expect(String(total(overlaps))).toBe(terms[n].coefficient);
    });
    expect(struck.every(({ scene }) => scene.term === undefined)).toBe(true);
    if (struck.length < 48) expect(total(struck)).toBe(product.summary.rejected);
  });
});

test('a composite moves into its term by an isomorphism', () => {
  forAllProducts(({ pair }) => {
    for (const { term, overlaps } of countOverlapsOf(pair).piles) {
      for (const { scene, isomorphism } of overlaps) {
        often(0.02, 'a composite that must move', isomorphism);
        const placesOn = (figure) =>
          ['input', 'output'].map(
            (side) => new Map(sideOf(figure, side).vertices.map(({ id, at }) => [id, at])),
          );
        if (!isomorphism) expect(placesOn(scene.term.figure)).toEqual(placesOn(term.figure));
        for (const [side, pairs] of Object.entries(isomorphism?.pairs ?? {})) {
          const images = new Map(pairs);
          const keyGraphOf = (figure, imageOf) =>
            elementsOf(sideOf(figure, side))
              .map((element) => {
                const ends = isEdge(element)
                  ? [element.source, element.target].map((id) => imageOf(vertexKey(id)))
                  : [];
                return [
                  imageOf(keyOf(element)),
                  element.type,
                  element.fate,
                  pair.translator.directed ? ends : ends.sort(),
                ].join();
              })
              .sort();
          expect(keyGraphOf(scene.term.figure, (key) => images.get(key))).toEqual(
            keyGraphOf(term.figure, (key) => key),
          );
        }
      }
    }
  });
});

test('the cases of a pile are the classes that the search for symmetric overlaps knows', () => {
  forAllProducts(({ pair }) => {
    if (![pair.pairs[0].first.rule, pair.pairs[0].second.rule].every(isLinear)) return;
    const encoder = new GluingEncoder(pair.pairs[0].composites.problem());
    for (const { term, cases } of countOverlapsOf(pair).piles)
      expect(cases).toBe(
        new Set(allRows(pair.matchesOfTerm(term.key, false)).map(({ mapping }) => encoder.keyOf(mapping)))
          .size,
      );
  });
});

test.each([
  ['-a', '+u +v', [2n, 1, 'first']],
  ['-a', '+u +v +u>v', [2n, 2, 'first']],
  ['-a -b', '+u', [2n, 1, 'second']],
  ['-x>y', 'a b&a', [2n, 1, 'first']],
  ['-x>y', 'a b~a', [2n, 1, 'first']],
])('the highest pile of %s after %s', (second, first, expected) => {
  const { term, cases, symmetric } = countOverlapsOf(pairOf(second, first)).piles.findLast(
    ({ term }) => term.matches > 1n,
  );
  expect([term.matches, cases, symmetric]).toEqual(expected);
});

test('past a screenful, classes stand for overlaps', () => {
  const six = (sign) => [...'abcdef'].map((id) => sign + id).join(' ');
  const { inClasses, piles } = countOverlapsOf(pairOf(six('-'), six('+')));
  expect(inClasses).toBe(true);
  // The coefficients of the normal order of D⁶ X⁶.
  expect(piles.map(({ overlaps }) => overlaps.map(({ size }) => size))).toEqual(
    [1n, 36n, 450n, 2400n, 5400n, 4320n, 720n].map((size) => [size]),
  );
});
