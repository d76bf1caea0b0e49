/** Text that is kept beside a workspace, by name: a line that is not yet sent, and a student's answers. */
export type Drafts = Readonly<Partial<Record<string, string>>>;

/** Leaves out what is empty, or no text. */
export const readDrafts = (json: unknown): Drafts =>
  Object.fromEntries(
    Object.entries(Object(json) as Drafts).filter(([, text]) => typeof text === 'string' && text !== ''),
  );

export const areSameDrafts = (a: Drafts = {}, b: Drafts = {}): boolean =>
  Object.keys({ ...a, ...b }).every((name) => a[name] === b[name]);
