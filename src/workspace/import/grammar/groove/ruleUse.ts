import { FileFault, quoted } from '@workspace/file/fileFault';
import type { RuleUse } from '../grammarCollector';
import type { GrooveGraph } from './grooveGraph';
import { hasPrefix } from './labels';
import { changes } from './ruleLabels';
import { Settings } from './settings';

const ROLES = ['transformer', 'condition', 'forbidden', 'invariant'] as const;
const POLICIES = ['error', 'remove', 'silent', 'off'] as const;

/** What becomes of a state that breaks a property: it has no successors, or is no state, or is only marked. */
const ROLE_UNDER = { error: 'stop', remove: 'constraint', silent: 'test', off: 'test' } as const;

export interface GrooveUse extends RuleUse {
  /** It is the lack of a match that stops or removes a state. */
  readonly isInvariant: boolean;
}

const policyKey = (rule: string) => `actionPolicy for ${rule}`;

/** What a grammar's settings say of single rules. They overrule a rule's own. */
export class RulePolicies {
  /** The rules that they name. */
  readonly names: readonly string[];
  private readonly enabling: readonly string[];
  private readonly policies: Settings;

  constructor(settings: Settings) {
    this.enabling = settings.list('ruleEnabling');
    const pairs = settings.list('actionPolicy').map((pair) => {
      const [, name, policy] = /^(.+)[:=](.+)$/.exec(pair) ?? [];
      if (!name)
        throw new FileFault(
          '',
          `the setting actionPolicy lists pairs such as eat:off, but has ${quoted(pair)}.`,
        );
      return [name, policy] as const;
    });
    const stray = this.enabling.find((entry) => !/^[+-]./.test(entry));
    if (stray)
      throw new FileFault('', `the setting ruleEnabling lists names after + or -, but has ${quoted(stray)}.`);
    this.policies = new Settings(new Map(pairs.map(([name, policy]) => [policyKey(name), policy])));
    this.names = [...this.enabling.map((entry) => entry.slice(1)), ...pairs.map(([name]) => name)];
  }

  useOf(name: string, rule: GrooveGraph): GrooveUse {
    const settings = new Settings(rule.properties);
    const priority = settings.count('priority');
    const isTransformer =
      priority > 0 || rule.edges.some(({ label }) => changes(label.role) || hasPrefix(label, 'let', 'parin'));
    const role = settings.choice('actionRole', ROLES) ?? (isTransformer ? 'transformer' : 'condition');
    const policy = this.policies.choice(policyKey(name), POLICIES) ?? 'error';
    const isEnabled = this.enabling.includes(`+${name}`) || settings.flag('enabled') !== false;
    const isSwitchedOff = !isEnabled || this.enabling.includes(`-${name}`) || policy === 'off';
    if (!isSwitchedOff && isTransformer && role !== 'transformer')
      throw new FileFault('', `a rule with the role ${role} can have no priority, and can change nothing.`);
    const here = role === 'transformer' ? 'step' : role === 'condition' ? 'test' : ROLE_UNDER[policy];
    return {
      role: here,
      priority,
      isSwitchedOff,
      isInvariant: role === 'invariant' && here !== 'test',
    };
  }
}
