import { isDrawable } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import type { NamedMatch } from '@workspace/sheets/namedMatch';
import { findItem } from '@workspace/workspace';
import { useWorkspace } from '@state/workspace';
import { Select } from '@ui/controls/Select';
import { Field } from './fields';

interface Props {
  readonly rule: string;
  readonly graph: string;
  readonly match: NamedMatch | undefined;
  readonly onChange: (match: NamedMatch | undefined) => void;
}

/** Says where each vertex of a rule's input goes, or leaves it to the student. */
export function MatchField({ rule, graph, match = {}, onChange }: Props) {
  const workspace = useWorkspace();
  const [pattern, host] = [rule, graph].map((name) => findItem(workspace, name)?.figure);
  if (!pattern || !host || !isDrawable(host)) return null;
  const images = new Map(Object.entries(match));
  // A vertex that the rule has lost is still listed, so that it can be set free.
  const ids = [...new Set([...sideOf(pattern, 'input').vertices.map(({ id }) => id), ...images.keys()])];
  if (ids.length === 0) return null;

  const set = (id: string, image: string) => {
    const pairs = ids.map((other) => [other, other === id ? image : (images.get(other) ?? '')] as const);
    const fixed = pairs.filter(([, to]) => to !== '');
    onChange(fixed.length > 0 ? Object.fromEntries(fixed) : undefined);
  };
  return (
    <Field label="At">
      {ids.map((id) => {
        const image = images.get(id);
        const targets = new Set([...host.vertices.map((vertex) => vertex.id), ...(image ? [image] : [])]);
        return (
          <Select
            key={id}
            isPlain
            label={`Place of ${id}`}
            value={image ?? ''}
            options={[['', 'anywhere'], ...[...targets].map((target) => [target, target] as const)]}
            onChange={(value) => set(id, value)}
          >
            {id} ↦ {image ?? 'any'}
          </Select>
        );
      })}
    </Field>
  );
}
