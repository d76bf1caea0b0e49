import { create } from 'zustand';
import { readDrafts, type Drafts } from '@workspace/drafts';

/** They are stored beside the workspace, and never undone. */
export const useDrafts = create<Drafts>(() => ({}));

export const keepDrafts = (changed: Drafts): void =>
  useDrafts.setState((drafts) => readDrafts({ ...drafts, ...changed }), true);

export function useDraft(name: string): [string, (text: string) => void] {
  return [useDrafts((drafts) => drafts[name] ?? ''), (text) => keepDrafts({ [name]: text })];
}
