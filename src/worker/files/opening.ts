import * as z from 'zod/mini';
import { positioned } from '@drawing/layout/layout';
import { NONE, type Mapping } from '@engine/graph/morphism';
import { byList } from '@engine/lists';
import { Meter } from '@engine/meter';
import { overlapFault } from '@engine/rewriting/overlapFault';
import { matchesOf, type Figure } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import { Translator } from '@workspace/figure/translation';
import { parseJson } from '@workspace/file/json/json';
import { decodeLink } from '@workspace/file/decodeLink';
import { tracedAs } from '@workspace/file/originsByIds';
import { readWorkspace, type Reading } from '@workspace/file/read';
import { checkFileSize } from '@workspace/file/bytes/text';
import { checkFileCount, type FolderFile } from '@workspace/import/folder';
import type { Import } from '@workspace/import/importFile';
import { TableFault, type TableOptions, type TablePreview } from '@workspace/import/table/options';
import { COMPOSE_PANELS } from '@workspace/lessonParts';
import { findItem, theoryOf, type FigureTheory, type Workspace } from '@workspace/workspace';
import type { DerivationOrigin } from '../algebra/origins';
import { Application } from '../apply/application';
import type { Matches } from '@engine/graph/matching';
import { unlessRefused } from '@engine/refusal';
import { asFactor } from '@workspace/factors';
import { asStart } from '@workspace/figure/start';
import { namedOverlapSchema } from '@workspace/lessonSchema';
import { RuleProduct } from '../compose/ruleProduct';
import type { Pairing } from '../naming/pairing';

function laidOut<T extends Reading>(reading: T): T {
  const items = reading.workspace.items.map((item) => ({ ...item, figure: positioned(item.figure) }));
  const remade = reading.remade?.map((rule) => ({ ...rule, figure: positioned(rule.figure) }));
  const squares = reading.workspace.squares?.map((square) => ({
    ...square,
    corners: Object.fromEntries(
      Object.entries(square.corners).map(([corner, figure]) => [corner, positioned(figure)]),
    ),
  }));
  return { ...reading, workspace: { ...reading.workspace, items, ...(squares && { squares }) }, remade };
}

/** Each term of a sum becomes an item of the library, which draws them all. */
const MOST_TERMS = 200;

/** A table that could not be read as it is, but may be with other options. */
export interface UnreadTable {
  readonly fault: string;
  readonly table: TablePreview;
}

async function orUnread(reading: Promise<Import>): Promise<Import | UnreadTable> {
  try {
    return laidOut(await reading);
  } catch (error) {
    if (error instanceof TableFault) return { fault: error.message, table: error.table };
    throw error;
  }
}

export async function openBlob(
  blob: Blob,
  name: string,
  options?: TableOptions,
): Promise<Import | UnreadTable> {
  checkFileSize(blob.size);
  const bytes = new Uint8Array(await blob.arrayBuffer());
  // The readers of other tools' formats need not be there for the first sum.
  const { importFile } = await import('@workspace/import/importFile');
  return orUnread(importFile(bytes, name, options, MOST_TERMS));
}

/** A file of a folder, or one of several that were chosen together. */
export interface ChosenFile {
  readonly path: string;
  readonly blob: Blob;
}

export const folderFileOf = ({ path, blob }: ChosenFile): FolderFile => ({
  path,
  size: blob.size,
  read: async () => new Uint8Array(await blob.arrayBuffer()),
});

export async function openFolder(
  chosen: readonly ChosenFile[],
  options?: TableOptions,
): Promise<Import | UnreadTable> {
  checkFileCount(chosen.length);
  const { importFolder } = await import('@workspace/import/importFile');
  return orUnread(importFolder(chosen.map(folderFileOf), '', options));
}

export const openText = (text: string): Reading => laidOut(readWorkspace(parseJson(text)));

// A match or an overlap is the id of the partner of each element, since indices do not outlast writing and reading.
const partners = z.object({
  vertices: z.array(z.nullable(z.string())),
  edges: z.array(z.nullable(z.string())),
});
const step = z.object({ rule: z.string(), match: partners });
const tracing = z.array(z.object({ ends: z.array(z.nullable(z.string())), original: z.int() }));
const place = z.int().check(z.nonnegative());
const momentSchema = z.partial(
  z.object({
    /** That of the player. */
    step: place,
    /** What Compose shows of a product. */
    detail: z.object({ mode: z.enum(COMPOSE_PANELS), picture: z.enum(['story', 'diagram']) }),
    /** The steps of the trace that are fused, and the arrow that is open. */
    fused: z.object({ from: place, to: place }),
    route: z.union([place, z.literal('whole')]),
    /** The term of three rules that is open, and which of its gluings. */
    term: z.object({ bracketing: z.enum(['left', 'right']), key: z.string() }),
    gluing: place,
  }),
);
const focusSchema = z.object({
  moment: z.optional(momentSchema),
  overlap: z.optional(
    z.object({
      second: z.string(),
      first: z.string(),
      partners: z.optional(partners),
      tracing: z.optional(tracing),
      named: z.optional(namedOverlapSchema),
    }),
  ),
  trace: z.optional(
    z.object({ graph: z.string(), steps: z.array(step), position: z.int(), chosen: z.optional(step) }),
  ),
  selection: z.optional(z.array(z.string())),
});
const linkSchema = z.object({
  workspace: z.unknown(),
  view: z.optional(z.unknown()),
  focus: z.optional(z.unknown()),
});

/** What was chosen within the view when a link was made. */
export type Focus = z.output<typeof focusSchema>;

export type Moment = z.output<typeof momentSchema>;

export interface OpenedLink extends Reading {
  readonly view: unknown;
  readonly moment?: Moment;
  readonly overlap?: Pairing;
  readonly trace?: {
    readonly steps: DerivationOrigin['steps'];
    readonly position: number;
    readonly chosen?: Pairing;
  };
  readonly selection?: readonly string[];
}

/** A focus that does not fit the workspace is dropped. */
export function openLink(fragment: string, meter: Meter): OpenedLink {
  const content = linkSchema.safeParse(decodeLink(fragment)).data;
  const reading = laidOut(readWorkspace(content?.workspace));
  const { moment, overlap, trace, selection } = focusSchema.safeParse(content?.focus).data ?? {};
  const { workspace } = reading;
  return {
    ...reading,
    view: content?.view,
    moment,
    selection,
    overlap: overlap && overlapIn(workspace, overlap, meter),
    trace: trace && traceIn(workspace, trace, meter),
  };
}

const figureNamed = (workspace: Workspace, name: string) => findItem(workspace, name)?.figure;

/** The partial morphism that the partners spell, if they spell one. */
function mappingOf(
  ids: z.output<typeof partners>,
  from: Figure,
  to: Figure,
  theory: FigureTheory,
  matches?: Matches,
): Mapping | undefined {
  const mapping = byList((list) =>
    from[list].map((_, n) => to[list].findIndex(({ id }) => id === ids[list].at(n))),
  );
  const translator = new Translator(theory, [from, to]);
  return overlapFault(translator.graph(from), mapping, translator.graph(to), matches) ? undefined : mapping;
}

function overlapIn(
  workspace: Workspace,
  overlap: NonNullable<Focus['overlap']>,
  meter: Meter,
): Pairing | undefined {
  const [second, first] = [overlap.second, overlap.first]
    .map((name) => findItem(workspace, name))
    .map((item) => item && asFactor(item));
  if (!second || !first) return undefined;
  const { named } = overlap;
  const pair = unlessRefused(() =>
    new RuleProduct({ ...theoryOf(workspace), second, first }, meter).pairNamed(named ?? {}),
  );
  if (!pair) return undefined;
  if (named) {
    const match = pair
      .matchesNamed({ ...named, vertices: named.vertices ?? [], edges: named.edges ?? [] })
      .at(0);
    return match && pair.describe(match);
  }
  const mapping =
    overlap.partners &&
    mappingOf(overlap.partners, sideOf(second, 'input'), sideOf(first, 'output'), theoryOf(workspace));
  if (!mapping) return undefined;
  const match = pair.candidatesAt(mapping).find(tracedAs(overlap.tracing, first, workspace.directed));
  return match && pair.describe(match);
}

function traceIn(
  workspace: Workspace,
  trace: NonNullable<Focus['trace']>,
  meter: Meter,
): OpenedLink['trace'] {
  const take = (host: Figure | undefined, { rule: name, match: ids }: z.output<typeof step>) => {
    const rule = figureNamed(workspace, name);
    const match =
      rule &&
      host &&
      mappingOf(ids, sideOf(rule, 'input'), host, theoryOf(workspace), matchesOf(rule, workspace));
    if (!match || [...match.vertices, ...match.edges].includes(NONE)) return undefined;
    const application = new Application({ ...theoryOf(workspace), rule, host }, meter);
    return { rule: name, match: application.describe(match), result: application.scene(match).result };
  };
  const start = figureNamed(workspace, trace.graph);
  const hosts = [start && asStart(start, workspace)];
  const steps = trace.steps.flatMap((written, index) => {
    const taken = take(hosts[index], written);
    hosts.push(taken?.result);
    return taken ?? [];
  });
  const position = Math.max(0, Math.min(trace.position, steps.length));
  return { steps, position, chosen: trace.chosen && take(hosts[position], trace.chosen)?.match };
}
