import { useMemo } from 'react';
import type { Semantics } from '../../engine/setting';
import type { ComparedSetting } from '../../worker/naming/namedObstacle';
import { useView } from './view';
import { editWorkspace, useSetting } from './workspace';

/** A comparison starts from SqPO, since DPO has only some of its matches. */
export function useComparedSetting(): Required<ComparedSetting> {
  const setting = useSetting();
  const compares = useView((view) => view.compares === true) && setting.semantics === 'sqpo';
  return useMemo(() => ({ ...setting, compares }), [setting, compares]);
}

/** The same question under DPO, if it is one of a comparison. */
export const underDpo = <Question extends ComparedSetting>(question: Question): Question | undefined =>
  question.compares ? { ...question, semantics: 'dpo', compares: false } : undefined;

export function setSemantics(semantics: Semantics, compares = false): void {
  useView.setState({ compares });
  editWorkspace((workspace) => ({ ...workspace, semantics }));
}
