import { useMemo } from 'react';
import type { Semantics } from '@engine/theory';
import type { ComparedTheory } from '@worker/naming/namedObstacle';
import { useView } from './view';
import { editWorkspace, useTheory } from './workspace';

/** A comparison starts from SqPO, since DPO has only some of its matches. */
export function useComparedTheory(): Required<ComparedTheory> {
  const theory = useTheory();
  const compares = useView((view) => view.compares === true) && theory.semantics === 'sqpo';
  return useMemo(() => ({ ...theory, compares }), [theory, compares]);
}

export function setSemantics(semantics: Semantics, compares = false): void {
  useView.setState({ compares });
  editWorkspace((workspace) => ({ ...workspace, semantics }));
}
