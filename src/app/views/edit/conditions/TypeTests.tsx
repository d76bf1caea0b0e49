import { setNarrowing } from '@workspace/edits/conditionEdits';
import { typesInUse } from '@workspace/edits/typeEdits';
import { isEdge, keyOf, listOf, type Edge, type Figure, type Vertex } from '@workspace/figure/figure';
import { pathTo } from '@workspace/figure/patterns';
import { addedBy, narrowingsOf } from '@workspace/figure/quantifiers';
import { inputWithPatterns } from '@workspace/figure/sides';
import { edgeText } from '@workspace/text/words';
import { subtypesOf } from '@workspace/typing/typeGraph';
import { anyOf, typeSetOf, typeText } from '@workspace/typing/typeSets';
import type { Workspace } from '@workspace/workspace';
import { useWorkspace } from '@state/workspace';
import { Select } from '@ui/controls/Select';
import { commit } from '../editing';
import styles from './Conditions.module.css';

/** The types that tell some matches of an element from others. */
function narrowerTypes(element: Vertex | Edge, workspace: Workspace): string[] {
  const { typeGraph } = workspace;
  const set = typeSetOf(element.type);
  if (!set)
    return typeGraph && !isEdge(element)
      ? [...subtypesOf(typeGraph, element.type)].filter((type) => type !== element.type).sort()
      : [];
  if (!set.isComplement) return set.types.length > 1 ? set.types.map((type) => type || anyOf([''])) : [];
  return typesInUse(workspace, listOf(element)).filter((type) => !set.types.includes(type));
}

/** For each enclosing element that may have several types, the one that a line tests it for. */
export function TypeTests({ draft, id }: { draft: Figure; id: number }) {
  const workspace = useWorkspace();
  const input = inputWithPatterns(draft);
  const path = pathTo(draft, id);
  const tested = new Map(narrowingsOf(path[path.length - 1]).map((test) => [keyOf(test), test.type]));
  const enclosing = [input, ...path.slice(0, -1)]
    .map(addedBy)
    .flatMap(({ vertices, edges }) => [...vertices, ...edges]);
  return enclosing.map((element) => {
    const own = tested.get(keyOf(element));
    const types = new Set([...narrowerTypes(element, workspace), ...(own ? [own] : [])]);
    const name = isEdge(element) ? edgeText(element, workspace.directed) : element.id;
    return (
      types.size > 0 && (
        <div key={keyOf(element)} className={styles.test}>
          Test {name} for
          <Select
            isPlain
            label={`Type that this line tests ${name} for`}
            value={own ?? ''}
            options={[
              ['', 'no narrower type'],
              ...Array.from(types, (type) => [type, typeText(type)] as const),
            ]}
            onChange={(type) => commit(setNarrowing(draft, id, element, type || undefined))}
          />
        </div>
      )
    );
  });
}
