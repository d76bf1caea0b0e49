import { Ban, Trash2 } from 'lucide-react';
import { range } from '@engine/arrays';
import { filterElements, patternCount, type Figure } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import { useEditor } from '@state/transient/editor';
import { Button, ButtonGroup, IconButton } from '@ui/controls/Button';
import { Row } from '@ui/layout';
import styles from '../Edit.module.css';
import { choosePattern, commit, setTool } from '../editing';

/** Chooses what drawing on the input canvas adds to: the input, or one forbidden pattern. */
export function PatternBar({ figure, isLeft }: { figure: Figure; isLeft?: boolean }) {
  const chosen = useEditor((editor) => editor.pattern);
  const count = patternCount(figure);
  const numbers = range(chosen > count ? count + 1 : count).map((n) => n + 1);
  const removeChosen = () => {
    commit(filterElements(figure, ({ pattern }) => pattern !== chosen));
    choosePattern(0);
  };
  return (
    <Row className={styles.patterns} data-is-left={isLeft}>
      {numbers.length > 0 && (
        <ButtonGroup label="Draw in">
          <Button aria-pressed={chosen === 0} onClick={() => choosePattern(0)}>
            Input
          </Button>
          {numbers.map((number) => (
            <Button
              key={number}
              className={styles.forbid}
              aria-label={`Forbidden pattern ${number}`}
              aria-pressed={number === Math.min(chosen, count + 1)}
              onClick={() => choosePattern(number)}
            >
              {number === 1 || number === chosen ? `Pattern ${number}` : number}
            </Button>
          ))}
        </ButtonGroup>
      )}
      {chosen <= count && (
        <Button
          look="quiet"
          icon={Ban}
          title="A match is blocked if it extends to a forbidden pattern (P)"
          onClick={() => {
            choosePattern(count + 1);
            setTool(sideOf(figure, 'input').vertices.length > 0 ? 'edge' : 'vertex');
          }}
        >
          Forbid {count > 0 ? 'another' : 'a pattern'}
        </Button>
      )}
      {chosen > 0 && <IconButton icon={Trash2} label="Remove this pattern" onClick={removeChosen} />}
    </Row>
  );
}
