import { useEffect, useEffectEvent, useMemo, useRef } from 'react';
import { useTheory } from '@state/workspace';
import { move } from '@workspace/edits/figureEdits';
import { draftOf } from '@workspace/edits/ruleDraft';
import { isEmpty, type Figure } from '@workspace/figure/figure';
import { overlaid } from '@workspace/figure/patterns';
import type { Item } from '@workspace/workspace';
import { NO_TYPES, useEditor } from '@state/transient/editor';
import { Panel } from '@ui/layout';
import { useKeys } from '@ui/input/useKeys';
import { GraphCanvas } from './canvas/GraphCanvas';
import { RuleCanvases } from './canvas/RuleCanvases';
import { listenForPaste } from './commands/clipboard';
import { COMMANDS, isEnabled, type Command } from './commands/commands';
import { Toolbar } from './commands/Toolbar';
import styles from './Edit.module.css';
import { camera, choosePattern, enterSide, isJustInput, selectedIn, setTool } from './editing';
import { Inspector } from './inspector/Inspector';
import { GraphSources } from './start/GraphSources';
import { RuleMisfits } from './types/RuleMisfits';

/** The key that pastes is left to the browser, which alone knows what was copied last. */
const KEYED_COMMANDS = Object.values<Command>(COMMANDS).filter((command) => command !== COMMANDS.paste);

/** An empty canvas is there to be drawn on. What fills it at a stroke is there to be seen whole, and selected. */
function useFirstTool(figure: Figure): void {
  const countBefore = useRef<number>(undefined);
  useEffect(() => {
    const count = overlaid(figure).vertices.length;
    if (count === 0 && countBefore.current !== 0) setTool('vertex');
    if (count > 1 && countBefore.current === 0) {
      setTool('select');
      camera.fit(figure);
    }
    countBefore.current = count;
  }, [figure]);
}

export function Editor({ item, isInLesson }: { item: Item; isInLesson: boolean }) {
  const [{ kind }, figure] = [item, draftOf(item)];
  const { selection, dragged, clipboard } = useEditor();
  const isRule = kind === 'rule';
  const hasTypeGraph = useTheory().typeGraph !== undefined;
  const context = {
    figure,
    isRule,
    selected: selectedIn(figure, selection),
    canPaste: clipboard !== undefined,
  };
  const shown = useMemo(
    () => (dragged ? move(figure, selection, dragged) : figure),
    [figure, selection, dragged],
  );

  const begin = useEffectEvent(() => {
    choosePattern(0);
    enterSide(isJustInput(item) ? 'input' : 'context');
    useEditor.setState(({ linkedSelection, selection }) => ({
      selection: linkedSelection ?? selection,
      linkedSelection: undefined,
      drawnTypes: NO_TYPES,
    }));
  });
  useEffect(() => begin(), []);
  useEffect(() => listenForPaste(), []);
  useFirstTool(figure);
  useKeys(
    (chord) =>
      KEYED_COMMANDS.find((command) => command.keys.includes(chord) && isEnabled(command, context))?.run,
  );

  return (
    <Panel className={styles.editor} data-kind={kind}>
      <Toolbar context={context} />
      {isRule ? (
        <RuleCanvases item={item} figure={shown} />
      ) : (
        <div className={styles.graph}>
          <GraphCanvas item={item} shown={shown} />
          {isEmpty(figure) && !isInLesson && !item.isConstraint && <GraphSources item={item} />}
        </div>
      )}
      {isRule && hasTypeGraph && <RuleMisfits />}
      <Inspector context={context} isInLesson={isInLesson} />
    </Panel>
  );
}
