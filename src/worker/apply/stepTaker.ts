import type { Take } from '@engine/analysis/independence';
import { compile } from '@engine/compile/compile';
import type { Mapping } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import { inputOf } from '@engine/rewriting/rule';
import type { Figure } from '@workspace/figure/figure';
import { Translator } from '@workspace/figure/translation';
import type { FigureTheory } from '@workspace/workspace';
import type { Pairing } from '../naming/pairing';
import type { DrawnStep } from '../naming/shownOrder';
import { Application } from './application';
import { spanOfChange } from './spanOfChange';

export interface TakenStep extends DrawnStep {
  readonly drawnRule: Figure;
  readonly pairing: Pairing;
}

/** Takes steps of drawn rules as Apply does, and gives each as the engine has it too. */
export class StepTaker {
  private readonly translator: Translator;

  /** `figures` hold all the types that will occur. */
  constructor(
    private readonly theory: FigureTheory,
    figures: readonly Figure[],
    private readonly meter: Meter,
  ) {
    this.translator = new Translator(theory, figures);
  }

  at(drawnRule: Figure, host: Figure, { vertices, edges }: Mapping): TakenStep {
    const { translator, meter } = this;
    const application = new Application({ ...this.theory, rule: drawnRule, host }, meter);
    const { change, result } = application.scene({ vertices, edges });
    const rule = compile(translator.rule(drawnRule), translator.theory, meter);
    const span = spanOfChange(change, translator);
    const match = { from: inputOf(rule.rule), to: inputOf(span), vertices, edges };
    return {
      rule,
      match,
      span,
      host,
      change,
      result,
      drawnRule,
      pairing: application.describe({ vertices, edges }),
    };
  }

  readonly take: Take<TakenStep> = ({ drawnRule }, match, beside, end) =>
    this.at(drawnRule, end === 'before' ? beside.host : beside.result, match);
}
