import { MAX_NESTING } from '../../limits';
import { ExpressionError, type Basis, type Expression, type Name, type TextRange } from './syntax';
import { exponentOf, signedNameBefore, tokenise, type Token } from './tokens';
import { functionAt } from './functions';

//   sum     = product { ("+" | "-") product }
//   product = factor { ["*" | "/"] factor }
//   factor  = "-" factor | "<" [ basis ] "|" product | atom [ "^" factor | raised digits ]
//   atom    = number | name | "obs(" name ")" | "|" basis ">" | "(" sum ")" | "[" sum "," sum "]"
//           | function "(" sum { "," sum } ")"
//   basis   = name | digits
//
// The "*" may be left out before a bracket, a ket or a bra, and between a number and a name.

export function parse(source: string, isDefined: (name: string) => boolean = () => false): Expression {
  return new Parser(tokenise(source), isDefined).whole();
}

class Parser {
  private position = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly isDefined: (name: string) => boolean,
  ) {}

  whole(): Expression {
    const expression = this.sum();
    if (this.next.kind !== 'end') throw this.expected('an operator such as + or *');
    return expression;
  }

  private sum(): Expression {
    const first = this.next;
    const operands = [this.product()];
    for (;;) {
      const sign = this.next;
      if (this.accept('+')) operands.push(this.product());
      else if (this.accept('-'))
        operands.push({ kind: 'negation', operand: this.product(), ...this.since(sign) });
      else return operands.length === 1 ? operands[0] : { kind: 'sum', operands, ...this.since(first) };
    }
  }

  private product(): Expression {
    const first = this.next;
    const operands = [this.factor()];
    for (;;) {
      const sign = this.next;
      if (this.accept('*') || this.continuesProduct()) operands.push(this.factor());
      else if (this.accept('/'))
        operands.push({ kind: 'reciprocal', operand: this.factor(), ...this.since(sign) });
      else return operands.length === 1 ? operands[0] : { kind: 'product', operands, ...this.since(first) };
    }
  }

  private continuesProduct(): boolean {
    const { kind, text } = this.next;
    if (kind === 'symbol') return '([|<'.includes(text);
    return kind === 'name' && this.tokens[this.position - 1].kind === 'number';
  }

  private factor(): Expression {
    if (this.depth > MAX_NESTING) {
      throw new ExpressionError(`This is nested deeper than the limit of ${MAX_NESTING}.`, this.next);
    }
    this.depth++;
    const expression = this.prefixedOrPower();
    this.depth--;
    return expression;
  }

  private prefixedOrPower(): Expression {
    const first = this.next;
    if (this.accept('-')) return { kind: 'negation', operand: this.factor(), ...this.since(first) };
    if (this.accept('<')) {
      const basis = ['name', 'number'].includes(this.next.kind) ? this.basis() : undefined;
      this.expect('|', '"|", to write <| or <G|');
      return { kind: 'bra', basis, operand: this.product(), ...this.since(first) };
    }
    const base = this.atom();
    if (this.next.kind === 'raised') {
      const exponent = exponentOf(this.tokens[this.position++]);
      return { kind: 'power', base, exponent, ...this.since(first) };
    }
    return this.accept('^') ? { kind: 'power', base, exponent: this.factor(), ...this.since(first) } : base;
  }

  private atom(): Expression {
    const first = this.next;
    if (first.kind === 'number') {
      this.position++;
      return { kind: 'number', text: first.text, ...this.since(first) };
    }
    const called = functionAt(this.tokens, this.position, this.isDefined);
    if (called) {
      this.position += 2;
      const operands = [this.sum()];
      while (this.accept(',')) operands.push(this.sum());
      this.expect(')', `")" to close ${called}(`);
      return { kind: 'call', of: called, operands, ...this.since(first) };
    }
    if (first.kind === 'name') {
      const name = this.name('a name');
      if (name.name !== 'obs' || !this.accept('(')) return name;
      const of = this.name('the name of a graph or a rule');
      this.expect(')', '")" to close obs(');
      return { kind: 'observable', of, ...this.since(first) };
    }
    if (this.accept('|')) {
      const state = this.basis();
      this.expect('>', '">" to close the state');
      return { ...state, ...this.since(first) };
    }
    if (this.accept('(')) {
      const inner = this.sum();
      this.expect(')', '")"');
      return inner;
    }
    if (this.accept('[')) {
      const left = this.sum();
      this.expect(',', '"," between the two sides of the commutator');
      const right = this.sum();
      this.expect(']', '"]" to close the commutator');
      return { kind: 'commutator', left, right, ...this.since(first) };
    }
    throw (
      signedNameBefore(this.tokens, this.position) ??
      this.expected('a name, a number, a bracket or a state such as |G>')
    );
  }

  private basis(): Basis {
    const token = this.next;
    if (!/^\d+$/.test(token.text))
      return {
        kind: 'ket',
        graph: this.name('the name of a graph, or a number of vertices'),
        ...this.since(token),
      };
    this.position++;
    return { kind: 'discrete', count: token.text, ...this.since(token) };
  }

  private name(description: string): Name {
    const token = this.next;
    if (token.kind !== 'name') throw this.expected(description);
    this.position++;
    return { kind: 'name', name: token.text, ...this.since(token) };
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private since({ start }: TextRange): TextRange {
    return { start, end: this.tokens[this.position - 1].end };
  }

  private accept(symbol: string): boolean {
    const found = this.next.kind === 'symbol' && this.next.text === symbol;
    if (found) this.position++;
    return found;
  }

  private expect(symbol: string, description: string): void {
    if (!this.accept(symbol)) throw this.expected(description);
  }

  private expected(description: string): ExpressionError {
    const found = this.next.kind === 'end' ? 'the expression ends here' : `found "${this.next.text}"`;
    return new ExpressionError(`Expected ${description}, but ${found}.`, this.next);
  }
}
