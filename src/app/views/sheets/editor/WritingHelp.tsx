import styles from './fields.module.css';

const MARKUP = [
  ['$A * B$', 'an expression, as in Algebra'],
  ['$\\frac{n}{2}$', 'LaTeX, if it is no expression'],
  ['\\(f(x)\\)', 'LaTeX in any case'],
  ['$$…$$  \\[…\\]', 'these on a line of their own'],
  ['![caption](Name)', 'a rule, graph or square'],
  ['[[input]]', 'an object of the diagrams'],
  ['*this*  **this**', 'italic, bold'],
  ['`this`', 'what to type'],
  ['- one\n1. one', 'lists'],
  ['| a | b |\n|---|---|\n| 1 | 2 |', 'a table'],
  ['[this](https://…)', 'a link'],
  ['\\$  \\*', 'the sign itself'],
];

/** What a lecturer's text can hold. */
export const WritingHelp = () => (
  <dl className={styles.help}>
    {MARKUP.map(([typed, meaning]) => (
      <div key={typed}>
        <dt>
          <code>{typed}</code>
        </dt>
        <dd>{meaning}</dd>
      </div>
    ))}
  </dl>
);
