import { useState } from 'react';
import type { List } from '@engine/lists';
import { setOutputType, setType } from '@workspace/edits/figureEdits';
import { typesFitting } from '@workspace/edits/fittingTypes';
import { keyOf, type Edge, type Figure, type Selection, type Vertex } from '@workspace/figure/figure';
import { withLinked, type Link } from '@workspace/figure/sides';
import type { Stage } from '@workspace/figure/typing';
import { concreteTypes, subtypesOf } from '@workspace/typing/typeGraph';
import {
  anyBut,
  anyOf,
  isTypeSet,
  namesInType,
  singleTypeOf,
  spelt,
  typeSetOf,
} from '@workspace/typing/typeSets';
import { useChosen } from '@state/chosen';
import { useWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { Select } from '@ui/controls/Select';
import { commit, editedFigure } from '../editing';
import { fieldId } from '../fields';
import { TypePalette } from './TypePalette';
import styles from './Types.module.css';

export const NOUNS = { vertices: 'Vertex', edges: 'Edge' };

const MODES = ['one', 'several', 'all but', 'any'] as const;
type Mode = (typeof MODES)[number];

function modeOf(type = ''): Mode {
  const set = typeSetOf(type);
  if (!set) return 'one';
  return set.isComplement ? (set.types.length > 0 ? 'all but' : 'any') : 'several';
}

const sharedBy = (types: string[]) => (new Set(types).size === 1 ? types[0] : undefined);

interface Props {
  readonly list: List;
  readonly inUse: readonly string[];
  readonly elements: readonly (Vertex | Edge)[];
  readonly isFirst: boolean;
  readonly canRetype: boolean;
}

/** The types of some selected vertices, or edges. */
export function SelectedTypes({ list, inUse, elements, isFirst, canRetype }: Props) {
  const [workspace, item] = [useWorkspace(), useChosen('editing')];
  const typeGraph = list === 'vertices' ? workspace.typeGraph : undefined;
  const type = sharedBy(elements.map((element) => element.type));
  // "All but" nothing is "any", until a type is chosen.
  const [isLeavingOut, setIsLeavingOut] = useState(false);
  const mode = modeOf(type) === 'any' && isLeavingOut ? 'all but' : modeOf(type);
  const names = type === undefined ? [] : namesInType(type);

  /** Elements that the link ties together share this type. */
  function change<T>(edit: (figure: Figure, selection: Selection, type: T) => Figure, link: Link, to: T) {
    const figure = editedFigure();
    commit(edit(figure, withLinked(figure, new Set(elements.map(keyOf)), link), to));
  }
  const set = (to: string) => change(setType, 'copyOf', to);
  const fitting = (stages?: Stage[]) =>
    (item && typesFitting(workspace, item, elements[0], stages)) ?? ['', ...inUse];
  /** A set has no subtypes, so it lists what a name stands for. */
  const spelledOut = (name: string) => {
    const types = typeGraph ? concreteTypes(typeGraph, name) : [];
    return types.length > 0 ? types : [name];
  };

  function setMode(to: Mode): void {
    setIsLeavingOut(to === 'all but');
    const first = fitting().at(inUse.length > 0 && !workspace.typeGraph ? 1 : 0) ?? '';
    const own = mode === 'one' ? names.filter(Boolean).flatMap(spelledOut) : mode === 'several' ? names : [];
    if (to === 'one') set(own.at(0) ?? first);
    else set(to === 'several' ? anyOf(own.length > 0 ? own : spelledOut(first)) : anyBut([]));
  }
  function choose(name: string): void {
    if (mode === 'one' || mode === 'any') return set(name);
    const types = names.includes(name)
      ? names.filter((other) => other !== name)
      : [...names, ...spelledOut(name)];
    setIsLeavingOut(mode === 'all but');
    if (mode === 'all but' || types.length > 0) set(spelt({ types, isComplement: mode === 'all but' }));
  }
  /** The name that an element matches would leave it its subtype, so a type with subtypes is then given as a set of one. */
  const become = (name: string) =>
    change(
      setOutputType,
      'mergedInto',
      name === type && typeGraph && subtypesOf(typeGraph, name).size > 1 ? anyOf([name]) : name,
    );

  const takesSets =
    elements.every(({ fate }) => fate !== 'create') &&
    (inUse.length > 0 || elements.some((one) => isTypeSet(one.type)));
  const isRetyped = elements.some(({ retype }) => retype !== undefined);
  const outcome = isRetyped ? sharedBy(elements.map((one) => one.retype ?? one.type)) : undefined;
  const concrete = typeGraph && concreteTypes(typeGraph);
  return (
    <>
      <TypePalette
        label={`${NOUNS[list]} type`}
        offered={
          mode === 'several' || mode === 'all but'
            ? (concrete ?? fitting())
            : fitting(isRetyped ? ['input'] : undefined)
        }
        chosen={names}
        fieldId={isFirst ? fieldId('type') : undefined}
        onChoose={choose}
      >
        {takesSets && (
          <Select
            isPlain
            label={`Types that the ${NOUNS[list].toLowerCase()} matches`}
            value={mode}
            options={MODES.map((one) => [one, one])}
            onChange={(value) => setMode(MODES.find((one) => one === value) ?? 'one')}
          />
        )}
      </TypePalette>
      {canRetype && (
        <TypePalette
          label="Becomes"
          offered={concrete ?? fitting(['output'])}
          chosen={[outcome === undefined ? [] : (singleTypeOf(outcome) ?? [])].flat()}
          onChoose={become}
        >
          <Button
            className={styles.type}
            aria-pressed={!isRetyped}
            onClick={() => change(setOutputType, 'mergedInto', undefined)}
          >
            same
          </Button>
        </TypePalette>
      )}
    </>
  );
}
