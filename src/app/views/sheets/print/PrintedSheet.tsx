import { TypeGraphPicture } from '@parts/typeGraph/TypeGraphPicture';
import { useTheory } from '@state/workspace';
import type { Review } from '@worker/sheets/solution';
import { picturedItem } from '@workspace/figure/display';
import { patternCount } from '@workspace/figure/figure';
import { onlyForbids } from '@workspace/figure/patterns';
import { isDrawn } from '@workspace/sheets/drawings';
import {
  isExercise,
  namesAskedIn,
  namesShownIn,
  pageLabel,
  pagesOf,
  type Exercise,
  type Page,
} from '@workspace/lesson';
import { partUsedBy, transitionTexts } from '@workspace/notebook/notebook';
import { namesInExpressions, namesOfFigures } from '@workspace/prose/names';
import { fromOlderText } from '@workspace/prose/olderText';
import { itemSentence } from '@workspace/text/conditionWords';
import { constraintsOf, type Item, type Workspace } from '@workspace/workspace';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { SquarePicture } from '@parts/squares/SquarePicture';
import { useMirrored } from '@state/user/settings';
import { MathName } from '@ui/math/Math';
import { conditionsOf } from '../conditions';
import { SolutionView } from '../SolutionView';
import { LessonText } from '../text/LessonText';
import styles from './Print.module.css';

const ROOM = { width: 440, height: 130, radius: 9, largestRadius: 11, longestName: Infinity };

const TYPE_GRAPH_ROOM = { width: 620, height: 320 };

interface Props {
  readonly sheet: Workspace;
  readonly hasSteps: boolean;
  /** With it, each exercise has its solution in place of room to answer. */
  readonly reviewOf?: (exercise: Exercise) => Review | undefined;
}

/** The workspace's lessons as they stand on paper. */
export function PrintedSheet({ sheet, hasSteps, reviewOf }: Props) {
  const constraints = constraintsOf(sheet);
  const mirrored = useMirrored();
  return (
    <article className={styles.sheet}>
      <header>
        <h1>{sheet.title}</h1>
        {reviewOf ? <b>With solutions</b> : <span className={styles.name}>Name</span>}
      </header>
      <p className={styles.note}>
        Rules read from {mirrored ? 'left to right' : 'right to left'}. They delete what is red and dashed,
        and create what is green and bold.
        {constraints.length > 0 && ' These graphs must never occur:'}
      </p>
      <Pictures items={constraints} />
      {sheet.typeGraph && (
        <>
          <p className={styles.note}>All graphs must fit this type graph:</p>
          <TypeGraphPicture typeGraph={sheet.typeGraph} room={TYPE_GRAPH_ROOM} />
        </>
      )}
      {sheet.lessons.map((lesson, index) => {
        const pages = [...pagesOf(lesson).entries()].filter(([, page]) => hasSteps || isExercise(page));
        return (
          pages.length > 0 && (
            <section key={index}>
              <h2>{lesson.title}</h2>
              {pages.map(([n, page]) => (
                <PrintedPage
                  key={n}
                  sheet={sheet}
                  label={pageLabel(lesson, n)}
                  page={page}
                  previous={lesson.steps?.[n - 1]}
                  reviewOf={reviewOf}
                />
              ))}
            </section>
          )
        );
      })}
    </article>
  );
}

/** Paper has no library to look in, so a page pictures all that it asks about, shows or mentions. */
const namesOn = (page: Page | Exercise): string[] => [
  ...(isExercise(page) ? namesAskedIn(page) : namesShownIn(page)),
  ...namesInExpressions(page.text),
  ...namesOfFigures(page.text),
];

interface PageProps extends Pick<Props, 'sheet' | 'reviewOf'> {
  readonly label: string;
  readonly page: Page | Exercise;
  /** A step does not picture again what the step before it was about. */
  readonly previous?: Page;
}

function PrintedPage({ sheet, label, page, previous, reviewOf }: PageProps) {
  const pictured = previous && !isExercise(page) ? namesOn(previous) : [];
  const names = namesOn(page).filter((name) => !pictured.includes(name));
  const used = partUsedBy(sheet, names.join(' '));
  const rank = ({ name }: Item) => (names.includes(name) ? names.indexOf(name) : names.length);
  const inText = namesOfFigures(page.text);
  const items = used.items
    .filter(({ name, isConstraint }) => !isConstraint && !inText.includes(name))
    .sort((a, b) => rank(a) - rank(b));
  const equations = [
    ...transitionTexts(used).map(({ rule, rate }) => `the model’s $${rule}$ has the rate $${rate}$`),
    ...Array.from(used.definitions, ([name, source]) => `$${name}$ = $${source}$`),
    ...Array.from(used.parameters.keys(), (name) => `$${name}$ = ${sheet.parameters.get(name)}`),
  ];
  const conditions = isExercise(page) && conditionsOf(page, sheet);
  return (
    <div className={styles.page}>
      <h3>{label}</h3>
      <LessonText text={page.text} sheet={sheet} />
      {conditions && <p>{conditions}</p>}
      {equations.length > 0 && (
        <LessonText text={fromOlderText(`Here ${equations.join(', ')}.`)} sheet={sheet} />
      )}
      <Pictures items={items} />
      {sheet.squares?.map(
        (square) =>
          names.includes(square.name) &&
          !inText.includes(square.name) && <SquarePicture key={square.name} square={square} width={420} />,
      )}
      {isExercise(page) &&
        (reviewOf ? (
          <Solved review={reviewOf(page)} />
        ) : (
          <div className={styles.room} data-is-drawn={isDrawn(page)} />
        ))}
    </div>
  );
}

function Solved({ review }: { review: Review | undefined }) {
  if (!review) return null;
  const { solution, findings } = review;
  return solution ? (
    <SolutionView label="Solution" solution={solution} room={ROOM} />
  ) : (
    <SolutionView label="No solution" solution={{ text: findings.map(({ text }) => text).join(' ') }} />
  );
}

function Pictures({ items }: { items: readonly Item[] }) {
  const theory = useTheory();
  return (
    items.length > 0 && (
      <ul className={styles.pictures}>
        {items.map((item) => (
          <li key={item.name}>
            <MathName name={item.name} />
            <FigurePicture {...picturedItem(item)} room={ROOM} />
            {(item.isConstraint ? patternCount(item.figure) > 0 : !onlyForbids(item.figure)) && (
              <small className={styles.condition}>{itemSentence(item, theory)}</small>
            )}
          </li>
        ))}
      </ul>
    )
  );
}
