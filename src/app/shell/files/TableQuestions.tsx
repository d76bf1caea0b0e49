import type { TableOptions, TablePreview } from '@workspace/import/table/options';
import { Button, ButtonGroup } from '@ui/controls/Button';
import styles from './TableChoices.module.css';

const isAnswer = (answer: TableOptions, taken: TableOptions) =>
  Object.entries(answer).every(
    ([name, value]) => value === undefined || String(value) === String(Reflect.get(taken, name)),
  );

interface Props {
  readonly table: TablePreview;
  readonly onAnswer: (options: TableOptions) => void;
}

/** Asks where a table can be read in two ways. The way that was taken is pressed. */
export const TableQuestions = ({ table, onAnswer }: Props) =>
  table.questions.map(({ text, answers }) => (
    <div key={text} className={styles.question}>
      {text}
      <ButtonGroup label={text}>
        {answers.map((answer) => (
          <Button
            key={answer.text}
            aria-pressed={isAnswer(answer.options, table)}
            onClick={() => onAnswer(answer.options)}
          >
            {answer.text}
          </Button>
        ))}
      </ButtonGroup>
    </div>
  ));
