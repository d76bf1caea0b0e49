import { isSameApproach, USUAL_APPROACH } from '@engine/theory';
import { CONTROLS_OF_VERSION_3 } from '../controlIds';
import { onlyForbids } from '../figure/patterns';
import { hasTypeSets } from '../figure/types';
import { pagesOf, textsOf, type Page } from '../lesson';
import { toOlderText } from '../prose/olderText';
import { hasOwnIds } from '../sheets/ids';
import { constraintsOf, type Workspace } from '../workspace';
import { hasNewerExpression, modelNamesDefinition } from './newerExpressions';
import { MARKDOWN_VERSION } from './olderTexts';

export const VERSIONS = [1, 2, 3] as const;
export const NEWEST_VERSION = Math.max(...VERSIONS);

/** Files, links and stored records have the version of the workspace in them. */
export type Version = (typeof VERSIONS)[number];

export const isVersion = (value: unknown): value is Version => VERSIONS.some((version) => version === value);

/** It brought the ids of sheets, and their answers in a file. */
export const SHEET_VERSION: Version = 3;

const hasPage = (test: (page: Page) => boolean) => (workspace: Workspace) =>
  workspace.lessons.flatMap(pagesOf).some(test);

/** All that a reader of an earlier version would misread, with the version that brought it. The newest come first. */
const ADDITIONS: readonly (readonly [Version, (workspace: Workspace) => boolean])[] = [
  [SHEET_VERSION, hasOwnIds],
  [SHEET_VERSION, ({ lessons, forStudents, given }) => lessons.length > 0 && Boolean(forStudents ?? given)],
  [3, ({ grammar }) => (grammar?.priorities ?? grammar?.stops) !== undefined],
  [3, ({ leftOut }) => leftOut !== undefined],
  [3, hasPage(({ show }) => show?.picture === 'story' || show?.panel === 'count')],
  [3, hasPage(({ show }) => (show?.generatingFunction ?? show?.distribution) !== undefined)],
  [MARKDOWN_VERSION, hasPage((page) => textsOf(page).some((text) => toOlderText(text) === undefined))],
  [3, (workspace) => !isSameApproach(workspace, { ...USUAL_APPROACH, semantics: workspace.semantics })],
  [3, ({ items }) => items.some(({ figure }) => figure.condition.matches)],
  [3, ({ typeGraph }) => typeGraph !== undefined],
  [3, hasPage(({ show }) => show?.typeGraph !== undefined)],
  [3, ({ items }) => items.some(({ figure }) => hasTypeSets(figure) || !onlyForbids(figure))],
  [3, (workspace) => constraintsOf(workspace).some(({ kind }) => kind === 'rule')],
  [3, ({ semantics }) => semantics === 'spo'],
  [3, hasPage((page) => [page.show?.semantics, 'semantics' in page && page.semantics].includes('spo'))],
  [3, ({ squares }) => squares !== undefined],
  [3, hasPage((page) => 'square' in page || page.show?.square !== undefined)],
  [3, modelNamesDefinition],
  [3, hasNewerExpression],
  [3, hasPage(({ show }) => (show?.lines ?? show?.overlap) !== undefined)],
  [3, hasPage(({ point = '' }) => CONTROLS_OF_VERSION_3.has(point))],
  [2, (workspace) => constraintsOf(workspace).length > 0],
];

/** The earliest version that can say all of a workspace, so that as many releases as possible can read it. */
export const versionOf = (workspace: Workspace): Version =>
  ADDITIONS.find(([, isUsed]) => isUsed(workspace))?.[0] ?? 1;
