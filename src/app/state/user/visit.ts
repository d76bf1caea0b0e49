import { create } from 'zustand';
import type { View } from '@workspace/view';

export type Theme = 'light' | 'dark';

/** What lasts until the page is closed, whichever workspace is open. */
interface Visit {
  /** The theme in force. It changes only after the page's colours have, so that canvases can read them. */
  readonly theme: Theme;
  readonly playerSpeed: number;
  readonly dialog?: 'About' | 'Keys' | 'All workspaces' | 'Gallery' | 'Library' | 'Marks' | 'Print';
  /** Whether the browser held no workspace when the page opened, until the welcome is dismissed. */
  readonly isNewcomer?: boolean;
  /** On which screens a diagram shows only its current square. */
  readonly closeUp: Readonly<Record<'desk' | 'talk' | 'phone', boolean>>;
  /** Whether the user has chosen to see derivations as diagrams, and on which page of a lesson. */
  readonly derivation?: { readonly isDiagram: boolean; readonly learn: View['learn'] };
  /** Whether Apply shows only the heading of its sum. */
  readonly isSumFolded: boolean;
  /** The record of the workspace that was open before the course. */
  readonly ownWorkId?: string;
}

export const useVisit = create<Visit>(() => ({
  theme: 'light',
  playerSpeed: 1,
  closeUp: { desk: false, talk: true, phone: true },
  isSumFolded: false,
}));

export const showDialog = (dialog: Visit['dialog']): void => useVisit.setState({ dialog });

export const useTheme = (): Theme => useVisit((visit) => visit.theme);
export const usePlayerSpeed = (): number => useVisit((visit) => visit.playerSpeed);
