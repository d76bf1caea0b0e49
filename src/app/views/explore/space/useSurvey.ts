import { MAX_STATES } from '@engine/limits';
import { isDrawable } from '@workspace/figure/figure';
import { canGrow } from '@workspace/grammar/growth';
import { answerOf } from '@state/jobs/useJob';
import { useShow } from '@state/lessonPage';
import { useWorkspaceStore } from '@state/workspace';
import { useStateFor } from '@ui/useStateFor';
import type { Game } from '../useGame';
import { useCount } from './useCount';
import { useSearch } from './useSearch';

/** Rules that may never stop get this far, until somebody chooses them. */
const MOST_COUNTED_ON_TRIAL = 5000;

export type Survey = ReturnType<typeof useSurvey>;

/** What is known of the whole state space: its count, and the last search. */
export function useSurvey(game: Game, isShown: boolean) {
  const { figure } = game.walk.start;
  const [isWanted, setIsWanted] = useStateFor<true>(figure);
  const isTooLarge = !isWanted && !isDrawable(figure);

  const page = useShow();
  const isChosen = useWorkspaceStore(({ workspace }) => workspace.grammar !== undefined);
  const growing = game.rules.filter((rule) => canGrow(rule.figure));
  const isOnTrial = growing.length > 0 && !isChosen && !isWanted && !(page.start ?? page.rules);

  const limit = isOnTrial ? MOST_COUNTED_ON_TRIAL : MAX_STATES;
  const { job, maxStates, countFurther } = useCount(
    isShown && !isTooLarge ? game.question : undefined,
    limit,
  );
  const counts = answerOf(job);
  return {
    count: job,
    countFurther: isOnTrial ? undefined : countFurther,
    /** Begins a count that waits because the start graph is large. */
    begin: isTooLarge ? () => setIsWanted(true) : undefined,
    /** The rules that make the graph grow, while nobody has chosen them and no end of the states has been seen. */
    suspects: isOnTrial && (!counts || counts.cutOffBy) ? growing : undefined,
    ...useSearch(game, maxStates, counts),
  };
}
