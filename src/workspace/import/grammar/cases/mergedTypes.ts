import { quoted } from '@workspace/file/fileFault';
import { subtypesOf, type TypeGraph } from '@workspace/typing/typeGraph';
import { singleTypeOf } from '@workspace/typing/typeSets';
import { Inexpressible } from '../inexpressible';
import type { ForeignRule } from './foreignRule';
import { exactly, matchedTypes } from './sourceTheory';

// A merged vertex gets the type that our rule names, but the most specific of its parts in the source.

/** The rule, once for each type that each vertex which it merges can have. */
export function* withMergedTypesChosen(
  rule: ForeignRule,
  nameOf: (id: string) => string,
  typeGraph?: TypeGraph,
): Generator<ForeignRule> {
  const { input, merged, choices } = rule;
  const typesOf = (type: string) => matchedTypes(type, typeGraph).types;
  const open = input.vertices.find(
    ({ id, type }) => merged.some((pair) => pair.includes(id)) && typesOf(type).length > 1,
  );
  if (!open) {
    yield rule;
    return;
  }
  for (const type of typesOf(open.type)) {
    const vertices = input.vertices.map((one) =>
      one === open ? { ...one, type: exactly(type, typeGraph) } : one,
    );
    const choice = `${nameOf(open.id)} is of type ${type}`;
    yield* withMergedTypesChosen(
      { ...rule, input: { ...input, vertices }, choices: [...choices, choice] },
      nameOf,
      typeGraph,
    );
  }
}

/** The type of a vertex that is made of some with these, each of which matches just one. */
export function mergedType(parts: readonly string[], typeGraph?: TypeGraph): string {
  const types = [...new Set(parts.flatMap((type) => matchedTypes(type, typeGraph).types))];
  const result = types.find((type) =>
    types.every((other) => other === type || (typeGraph && subtypesOf(typeGraph, other).has(type))),
  );
  if (result === undefined)
    throw new Inexpressible(`may merge nodes of the unrelated types ${types.map(quoted).join(' and ')}`);
  return parts.find((type) => singleTypeOf(type) === result) ?? result;
}
