import type { ComposeQuestion } from '@worker/compose/ruleProduct';
import type { Pairing } from '@worker/naming/pairing';
import { theoryOf, type Item } from '@workspace/workspace';
import { asFactor } from '@workspace/factors';
import { choose } from '../view';
import { currentWorkspace } from '../workspace';
import { useTransient, type Gluing, type OverlapChoice } from './store';
import { valueOn, type Basis } from './basis';

const basisOf = (question: ComposeQuestion): Basis => ({
  figures: [question.second, question.first],
  theory: question,
});

export const chosenOverlap = (
  question: ComposeQuestion,
  { overlap } = useTransient.getState(),
): OverlapChoice | undefined => valueOn(basisOf(question), overlap);

export const useChosenOverlap = (question: ComposeQuestion): OverlapChoice | undefined =>
  useTransient((transient) => chosenOverlap(question, transient));

export const chooseOverlap = (question: ComposeQuestion, choice: OverlapChoice | undefined): void =>
  useTransient.setState({ overlap: { basis: basisOf(question), value: choice } });

/** It pairs elements, which are the same in every theory. */
const gluingBasis = ({ second, first }: ComposeQuestion): Basis => ({ figures: [second, first] });

export const chosenGluing = (question: ComposeQuestion, { gluing } = useTransient.getState()) =>
  valueOn(gluingBasis(question), gluing);

export const useGluing = (question: ComposeQuestion): Gluing | undefined =>
  useTransient((transient) => chosenGluing(question, transient));

export const setGluing = (question: ComposeQuestion, gluing: Gluing): void =>
  useTransient.setState({ gluing: { basis: gluingBasis(question), value: gluing } });

/** Goes to Compose, and opens the diagram of one overlap. */
export function goToOverlap(second: Item, first: Item, overlap: Pairing): void {
  chooseOverlap(
    { ...theoryOf(currentWorkspace()), second: asFactor(second), first: asFactor(first) },
    { overlap },
  );
  choose({ third: undefined, second: second.key, first: first.key }, 'Compose');
}

export const forgetOverlap = (): void => useTransient.setState({ overlap: undefined, gluing: undefined });
