import { useState } from 'react';
import type { Paged } from '@worker/client/lease';
import type { ComposeQuestion, OverlapCounts } from '@worker/compose/ruleProduct';
import type { CountedTerm } from '@worker/listings/tally';
import type { Pairing } from '@worker/naming/pairing';
import type { Show } from '@workspace/lesson';
import { COMPOSE_PANELS } from '@workspace/lessonParts';
import type { Job } from '@state/jobs/useJob';
import { useReportShow, useShow } from '@state/lessonPage';
import { chooseOverlap, chosenOverlap, forgetOverlap } from '@state/transient/composeChoice';
import { useLinked, useReportMoment } from '@state/transient/moment';
import { useStateFor } from '@ui/useStateFor';
import { useOpenOverlap } from './useOpenOverlap';

/** What the pane below the sum holds. With `matches` it is an overlap, beside the others that give its term. */
export type Mode = (typeof COMPOSE_PANELS)[number];
export type Picture = NonNullable<Show['picture']>;

interface State {
  readonly mode: Mode;
  readonly picture: Picture;
  /** The step on which the animation rests at first. */
  readonly opensAt?: number;
  /** Where Escape leads, if not to the whole sum. */
  readonly origin?: State;
  /** Whether all this is still as a lesson's page has set it up. */
  readonly isFromLesson?: boolean;
}

const CLOSED: State = { mode: 'matches', picture: 'story' };

/** These modes choose overlaps of their own. */
const choosesOverlaps = (mode: Mode) => mode === 'rejected' || mode === 'glue' || mode === 'count';

function stateOf({ panel, overlap, term, picture, step }: Show): State {
  const opensOverlap = (overlap ?? term) !== undefined || panel === 'matches' || panel === 'rejected';
  return {
    mode: COMPOSE_PANELS.find((mode) => mode === panel) ?? 'matches',
    picture: picture ?? (opensOverlap ? 'diagram' : 'story'),
    opensAt: step,
    isFromLesson: true,
  };
}

export type Detail = ReturnType<typeof useDetail>;

/** What is open of a product, and the ways from there. */
export function useDetail(question: ComposeQuestion, product: Job<Paged<OverlapCounts, CountedTerm>>) {
  const show = useShow('second', 'first');
  const linked = useLinked('detail');
  const isGlued = chosenOverlap(question)?.isGlued;
  const [state, setState] = useState<State>({
    ...stateOf(show),
    ...(isGlued && { mode: 'glue' }),
    ...linked,
  });
  const [visited, setVisited] = useStateFor<string>(question);
  const { mode, picture, opensAt, origin, isFromLesson } = state;
  const lesson = isFromLesson && !choosesOverlaps(mode) ? show : {};
  const open = useOpenOverlap(question, product, mode === 'analysis' || lesson.panel === 'matches', lesson);
  const isTold = open.overlap !== undefined && (mode === 'matches' || mode === 'rejected');
  useReportShow({
    overlap: open.found && open.overlap?.named,
    panel: mode === 'matches' ? undefined : mode,
    picture: isTold && picture === 'story' ? picture : undefined,
  });
  // A link opens a gluing by hand as the story of its overlap.
  useReportMoment({ detail: mode === 'glue' ? undefined : { mode, picture } });

  const goTo = (next: State) => {
    if (choosesOverlaps(next.mode)) chooseOverlap(question, undefined);
    setState(next);
  };
  const close = () => {
    setVisited(open.termKey ?? product.shown?.firstPage.at(0)?.key);
    forgetOverlap();
    setState(CLOSED);
  };
  return {
    open,
    mode,
    picture,
    opensAt,
    isTold,
    isOpen: open.overlap !== undefined || choosesOverlaps(mode),
    /** The term that was open last, which gets the focus back. */
    visited,
    close,
    back: origin ? () => goTo(origin) : close,
    /** From a list beside it, or from the sum. */
    choose: (overlap: Pairing, termKey?: string, asked = question) => {
      chooseOverlap(asked, { overlap, termKey });
      setVisited(termKey);
      setState({ mode: termKey !== undefined && choosesOverlaps(mode) ? 'matches' : mode, picture, origin });
    },
    /** The count stands on `step`, to which Escape returns. */
    chooseFromCount: (overlap: Pairing, step: number) => {
      chooseOverlap(question, { overlap });
      setState({ ...CLOSED, origin: { ...CLOSED, mode, opensAt: step } });
    },
    tell: (wanted: Picture, step?: number) =>
      setState({
        mode: isTold ? mode : 'matches',
        picture: wanted,
        opensAt: step,
        origin: mode === 'glue' ? state : origin,
        isFromLesson,
      }),
    toggle: (other: Mode) => {
      if (open.termKey === undefined) chooseOverlap(question, undefined);
      goTo({ mode: mode === other ? 'matches' : other, picture, isFromLesson });
    },
  };
}
