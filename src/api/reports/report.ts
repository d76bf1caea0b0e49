import type { Client } from '../client';

// A report is what a command prints of a method's result: its JSON, or text for people, with warnings apart.

export interface Reporter extends Client {
  readonly warn: (warning: string) => void;
}

export interface OutputOptions {
  readonly json?: boolean;
}

export const jsonLine = (result: object): string => `${JSON.stringify(result)}\n`;
