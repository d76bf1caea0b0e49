import { follow } from '@engine/graph/morphism';
import { mergingParallels } from '@engine/graph/quotients';
import type { Span } from '@engine/rewriting/rule';
import { mergesParallels } from '@engine/theory';
import type { Figure } from '@workspace/figure/figure';
import type { Translator } from '@workspace/figure/translation';

/** A scene's step as the engine has it. Its two ends count their elements as the figures of the host and the result do. */
export function spanOfChange(change: Figure, translator: Translator): Span {
  const { toInput, toOutput } = translator.step(change);
  return {
    toInput,
    toOutput: mergesParallels(translator.theory) ? follow(toOutput, mergingParallels(toOutput.to)) : toOutput,
  };
}
