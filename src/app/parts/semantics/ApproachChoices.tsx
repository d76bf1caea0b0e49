import { RadioGroup } from 'radix-ui';
import { useId } from 'react';
import { SEMANTICS_NAMES, type Approach } from '@engine/theory';
import { edgeKey, vertexKey, type Figure } from '@workspace/figure/figure';
import type { Highlights } from '@workspace/figure/highlights';
import { withIds } from '@workspace/figure/ids';
import { figure } from '@workspace/figure/shorthand';
import { setSemantics } from '@state/semantics';
import { editWorkspace, useTheory } from '@state/workspace';
import { control } from '@ui/controlIds';
import { FigurePicture } from '../pictures/FigurePicture';
import styles from './Semantics.module.css';

interface Option<Value> {
  readonly value: Value;
  readonly name: string;
  readonly words: string;
  readonly picture: Figure;
  readonly highlights?: Highlights;
}

const withAAsB = (text: string) => withIds(figure(text), (id) => (id === 'a' ? 'a=b' : id), String);

const OPTIONS: { readonly [Key in keyof Approach]: readonly Option<Approach[Key]>[] } = {
  semantics: [
    {
      value: 'dpo',
      name: SEMANTICS_NAMES.dpo,
      words: 'An edge that would dangle blocks the step.',
      picture: figure('-a@0,0 x@1,0 a>x'),
      highlights: new Map([[edgeKey('e1'), 'forbid']]),
    },
    {
      value: 'spo',
      name: SEMANTICS_NAMES.spo,
      words: 'Dangling edges go, and deleting always wins.',
      picture: figure('-a@0,0 x@1,0 -a>x'),
    },
    {
      value: 'sqpo',
      name: SEMANTICS_NAMES.sqpo,
      words: 'Dangling edges go, and rules can clone.',
      picture: figure('a@0,0 +c@0,0.55 x@1,0.275 a>x +c>x'),
    },
  ],
  matches: [
    {
      value: 'injective',
      name: 'Injective',
      words: 'Two elements have two images.',
      picture: figure('a@0,0 b@1,0 a>b'),
    },
    {
      value: 'any',
      name: 'Any',
      words: 'Two may have one: an edge matches a loop.',
      picture: withAAsB('a@0,0 a>a'),
      highlights: new Map([[vertexKey('a=b'), 'match']]),
    },
  ],
  parallelEdges: [
    {
      value: 'kept',
      name: 'Kept',
      words: 'An edge can be there twice.',
      picture: figure('a@0,0 b@1,0 a>b +a>b'),
    },
    {
      value: 'merged',
      name: 'Merged',
      words: 'Edges with the same ends and type are one.',
      picture: figure('a@0,0 b@1,0 a>b'),
    },
  ],
};

const ROOM = { width: 110, height: 56, radius: 9.5 };

export function ApproachChoices() {
  const { semantics, matches, parallelEdges } = useTheory();
  const set = (choice: Partial<Approach>) => editWorkspace((workspace) => ({ ...workspace, ...choice }));
  return (
    <>
      <Choice label="Semantics" options={OPTIONS.semantics} value={semantics} onChange={setSemantics} />
      <Choice
        label="Matches"
        options={OPTIONS.matches}
        value={matches}
        onChange={(value) => set({ matches: value })}
      />
      <Choice
        label="Parallel edges"
        options={OPTIONS.parallelEdges}
        value={parallelEdges}
        onChange={(value) => set({ parallelEdges: value })}
      />
    </>
  );
}

function Choice<Value extends string>(props: {
  label: string;
  options: readonly Option<Value>[];
  value: Value;
  onChange: (value: Value) => void;
}) {
  const { label, options, value, onChange } = props;
  const id = useId();
  return (
    <section>
      <h2>{label}</h2>
      <RadioGroup.Root
        aria-label={label}
        className={styles.options}
        value={value}
        onValueChange={(chosen) => onChange(chosen as Value)}
      >
        {options.map(({ value: option, name, words, picture, highlights }) => (
          <RadioGroup.Item
            key={option}
            value={option}
            aria-label={name}
            aria-describedby={id + option}
            className={styles.option}
            {...control(name)}
          >
            <span className={styles.picture} aria-hidden>
              <FigurePicture kind="graph" figure={picture} room={ROOM} marks={{ highlights }} />
            </span>
            <b>{name}</b>
            <small id={id + option}>{words}</small>
          </RadioGroup.Item>
        ))}
      </RadioGroup.Root>
    </section>
  );
}
