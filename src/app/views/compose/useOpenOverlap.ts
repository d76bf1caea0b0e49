import { useMemo } from 'react';
import type { Lease, Paged } from '@worker/client/lease';
import type { ToldScene } from '@worker/compose/carriedPatterns';
import type { CompositionScene } from '@worker/compose/compositionScene';
import type { ComposeQuestion, OverlapCounts } from '@worker/compose/ruleProduct';
import type { CountedTerm } from '@worker/listings/tally';
import type { Isomorphism } from '@worker/naming/isomorphism';
import type { Pairing } from '@worker/naming/pairing';
import type { DisplayFigure } from '@workspace/figure/display';
import type { Show } from '@workspace/lesson';
import { defaultTerm, findTerm, useTerm } from '@parts/sum/useTerm';
import { answerOf, isPending, useJob, type Job } from '@state/jobs/useJob';
import { useChosenOverlap } from '@state/transient/composeChoice';

/** The term that an overlap gives, as its sum draws it. */
export interface PlaceInSum {
  /** Counted from 1. */
  readonly number: number;
  readonly matches: bigint;
  readonly figure: DisplayFigure;
  /** From the overlap's own composite, if that is drawn differently. */
  readonly isomorphism?: Isomorphism;
}

export interface OpenScene {
  readonly scene: ToldScene;
  /** Of an admissible overlap. */
  readonly place?: PlaceInSum;
  /** Whether the user opened it, or it is merely there to begin with. */
  readonly chosen: boolean;
}

export interface OpenOverlap {
  readonly overlap?: Pairing;
  readonly job: Job<OpenScene>;
  readonly termKey?: string;
  readonly found?: { readonly index: number; readonly term: CountedTerm };
}

type Product = Paged<OverlapCounts, CountedTerm>;

async function placeIn(sum: Product, { term }: CompositionScene, question: ComposeQuestion, lease: Lease) {
  const found = term && (await findTerm(sum, term.key));
  if (!found) return undefined;
  const { matches, figure } = found.term;
  const isomorphism = await lease.call((worker) => worker.isomorphism(question, term.figure, figure));
  return { number: found.index + 1, matches, figure, isomorphism };
}

/** The overlap that is open, and the term that it gives. */
export function useOpenOverlap(
  question: ComposeQuestion,
  product: Job<Product>,
  needsDefault: boolean,
  /** The term that a lesson opens: by an overlap, or else by its position. */
  { overlap: named, term: position }: Pick<Show, 'overlap' | 'term'>,
): OpenOverlap {
  const choice = useChosenOverlap(question);
  const sum = answerOf(product);
  const naming = useJob(
    useMemo(
      () => named && ((lease: Lease) => lease.call((worker) => worker.shownOverlap(question, named))),
      [question, named],
    ),
  );
  const shown = position === undefined ? undefined : sum?.firstPage.at(position - 1);
  const given = choice?.overlap ?? answerOf(naming);
  const isAwaited = named !== undefined && isPending(naming);
  const fallback = given || isAwaited ? undefined : (shown ?? (needsDefault ? defaultTerm(sum) : undefined));
  const overlap = given ?? fallback?.sample;

  const job = useJob(
    useMemo(
      () =>
        overlap &&
        sum &&
        (async (lease: Lease): Promise<OpenScene> => {
          const scene = await lease.call((worker) => worker.composition(question, overlap.mapping));
          return { scene, place: await placeIn(sum, scene, question, lease), chosen: choice !== undefined };
        }),
      [question, sum, overlap, choice],
    ),
  );
  const termKey = choice?.termKey ?? fallback?.key ?? answerOf(job)?.scene.term?.key;
  return { overlap, job, termKey, found: useTerm(sum, termKey) };
}
