import type { ReactNode } from 'react';
import type { Colour } from '@drawing/pictures/picture';
import type { Ensemble } from '@engine/stochastic/simulation/ensemble';
import type { ModelQuestion } from '@worker/simulate/modelling';
import { Distribution } from './Distribution';
import { Folds } from './Folds';
import { GeneratingFunction } from './GeneratingFunction';
import { useUnfolded } from './useUnfolded';

/** Gives what stands under each observable in Equations. Only one of them is unfolded at a time. */
export function useFolds(
  question: ModelQuestion,
  colours: readonly Colour[],
  ensemble?: Ensemble,
): (name: string, observable: number) => ReactNode {
  const [unfolded, setUnfolded] = useUnfolded();
  return function foldsOf(name, observable) {
    const subject = { question, observable, name };
    return (
      <Folds
        name={name}
        unfolded={unfolded}
        onChange={setUnfolded}
        generatingFunction={<GeneratingFunction {...subject} />}
        distribution={<Distribution {...subject} colour={colours[observable]} ensemble={ensemble} />}
      />
    );
  };
}
