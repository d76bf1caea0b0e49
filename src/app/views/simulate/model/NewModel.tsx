import { Play } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { withNewModel } from '@workspace/edits/modelEdits';
import { elementCount, EMPTY_FIGURE, type Figure } from '@workspace/figure/figure';
import { countables } from '@workspace/model/countables';
import { plainName } from '@workspace/text/names';
import { counted, listed } from '@workspace/text/words';
import { actingRulesOf, hostsOf, type Item, type ItemKind, type Workspace } from '@workspace/workspace';
import { GenerateButton } from '@parts/generate/GenerateButton';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { FittedPicture } from '@parts/pictures/FittedPicture';
import { choose, useView } from '@state/view';
import { editWorkspace } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { Muted, Panel, Row } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { Select } from '@ui/controls/Select';
import styles from './NewModel.module.css';
import { useIdleReasons } from './useIdleReasons';

const THUMBNAIL = { width: 170, height: 40, radius: 8 };

/** The graph that the user chose or last edited. Failing that, the largest is the least likely to be a mere pattern. */
function useStart(graphs: readonly Item[]): Item | undefined {
  const chosen = useView((view) => view.chosen.graph);
  return (
    graphs.find(({ key }) => key === chosen) ??
    graphs.toSorted((a, b) => elementCount(b.figure) - elementCount(a.figure)).at(0)
  );
}

/** The one step before a model: all is filled in, and it says what the library will gain. */
export function NewModel({ workspace }: { workspace: Workspace }) {
  const graphs = hostsOf(workspace);
  const allRules = actingRulesOf(workspace);
  const start = useStart(graphs);
  const startFigure = start?.figure ?? EMPTY_FIGURE;
  const idleReasons = useIdleReasons(
    allRules.map(({ figure }) => figure),
    startFigure,
  );
  const [leftOut, setLeftOut] = useState<readonly number[]>([]);
  const [ticks, setTicks] = useState<Partial<Record<string, boolean>>>({});
  const rules = useMemo(
    () => actingRulesOf(workspace).filter(({ key }) => !leftOut.includes(key)),
    [workspace, leftOut],
  );
  const offered = useMemo(
    () =>
      countables(
        workspace,
        startFigure,
        rules.map(({ figure }) => figure),
      ),
    [workspace, startFigure, rules],
  );
  const ticked = offered.filter(({ key, isSuggested }) => ticks[key] ?? isSuggested);
  const modelled = withNewModel(workspace, start, rules, ticked);
  const added = modelled.items.slice(workspace.items.length).map(({ name }) => plainName(name));

  return (
    <Panel aria-label="New model" className={styles.newModel}>
      <header>
        <h2>Make a model</h2>
        <Muted>
          Each rule will fire at random, at its rate for each of its matches. You can change all of this
          later.
        </Muted>
      </header>
      <div className={styles.parts}>
        <fieldset>
          <legend>Start from</legend>
          <Row className={styles.start}>
            {start ? (
              <Select
                label="Initial state"
                value={String(start.key)}
                options={graphs.map(({ key, name }) => [String(key), plainName(name)])}
                onChange={(key) => choose({ graph: Number(key) })}
              >
                <MathName name={start.name} />
              </Select>
            ) : (
              <Muted>The empty graph</Muted>
            )}
            <GenerateButton>Generate…</GenerateButton>
          </Row>
          <div className={styles.picture}>
            <FittedPicture kind="graph" figure={startFigure} />
          </div>
        </fieldset>
        <div className={styles.lists}>
          <fieldset>
            <legend>Rules</legend>
            {allRules.map((rule, index) => (
              <Choice
                key={rule.key}
                kind="rule"
                figure={rule.figure}
                isTicked={rules.includes(rule)}
                onTick={(isTicked) =>
                  setLeftOut(isTicked ? leftOut.filter((key) => key !== rule.key) : [...leftOut, rule.key])
                }
              >
                <MathName name={rule.name} />
                <small>{idleReasons[index]}</small>
              </Choice>
            ))}
          </fieldset>
          <fieldset>
            <legend>Count</legend>
            {offered.map((countable) => (
              <Choice
                key={countable.key}
                kind="graph"
                figure={countable.motif}
                isTicked={ticked.includes(countable)}
                onTick={(isTicked) => setTicks({ ...ticks, [countable.key]: isTicked })}
              >
                {countable.words}
              </Choice>
            ))}
            {offered.length === 0 && (
              <Muted>Nothing yet: the start is empty, and no rule creates anything.</Muted>
            )}
          </fieldset>
        </div>
      </div>
      <footer>
        <Muted role="status" aria-label="New graphs">
          {added.length > 0 &&
            `This adds ${counted(added.length, 'small graph')} to the library: ${listed(added, added.length)}.`}
        </Muted>
        <Button
          look="primary"
          icon={Play}
          disabled={rules.length === 0}
          onClick={() => editWorkspace(() => modelled)}
        >
          Make a model of these rules
        </Button>
      </footer>
    </Panel>
  );
}

interface ChoiceProps {
  readonly kind: ItemKind;
  readonly figure: Figure;
  readonly isTicked: boolean;
  readonly onTick: (isTicked: boolean) => void;
  readonly children: ReactNode;
}

const Choice = ({ kind, figure, isTicked, onTick, children }: ChoiceProps) => (
  <label className={styles.choice}>
    <input type="checkbox" checked={isTicked} onChange={({ target }) => onTick(target.checked)} />
    <span>{children}</span>
    <span aria-hidden>
      <FigurePicture kind={kind} figure={figure} room={THUMBNAIL} />
    </span>
  </label>
);
