import { SaxesParser } from 'saxes';
import { MAX_NESTING } from '@engine/limits';
import { FileFault, lineAndColumn } from '../../file/fileFault';

/** An element. Its name and those of its attributes are in lower case, without a prefix. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly writtenAttributes: Readonly<Record<string, string>>;
  readonly parent?: XmlElement;
  /** Those read so far. A `graph` keeps none, so that a large file is never held whole. */
  readonly children: XmlElement[];
  /** What it holds besides its children. */
  text: string;
  /** Where it starts. */
  readonly place: () => string;
}

export interface XmlListener {
  open: (element: XmlElement) => void;
  close: (element: XmlElement, text: string) => void;
}

export const plainName = (name: string): string => name.slice(name.indexOf(':') + 1).toLowerCase();

/** Streams XML to the listener that its root element chooses. The parser never looks into a DOCTYPE. */
export function readXml(source: string, listenerFor: (root: XmlElement) => XmlListener): void {
  const start = source.length - source.trimStart().length;
  const parser = new SaxesParser();
  const here = () => start + parser.position;
  let open: XmlElement | undefined;
  let listener: XmlListener | undefined;
  let depth = 0;

  parser.on('opentag', ({ name, attributes }) => {
    const offset = source.lastIndexOf('<', here() - 1);
    const place = () => lineAndColumn(source, offset);
    if (++depth > MAX_NESTING)
      throw new FileFault(place(), `this is nested deeper than the limit of ${MAX_NESTING}.`);
    const values = new Map<string, string>();
    for (const [attribute, value] of Object.entries(attributes))
      if (!attribute.includes(':') || !values.has(plainName(attribute)))
        values.set(plainName(attribute), value);
    const parent = open;
    open = {
      name: plainName(name),
      attributes: values,
      writtenAttributes: attributes,
      parent,
      children: [],
      text: '',
      place,
    };
    if (parent?.name !== 'graph') parent?.children.push(open);
    (listener ??= listenerFor(open)).open(open);
  });
  parser.on('closetag', () => {
    if (open) listener?.close(open, open.text);
    [open, depth] = [open?.parent, depth - 1];
  });
  for (const event of ['text', 'cdata'] as const) parser.on(event, (more) => open && (open.text += more));
  parser.on('error', ({ message }) => {
    const problem = message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
    const advice = problem.includes('entity')
      ? 'Entities from a DOCTYPE are never expanded, so write the text out; & itself is written &amp;.'
      : here() >= source.trimEnd().length
        ? 'The file may have been cut short.'
        : '';
    throw new FileFault(
      lineAndColumn(source, here()),
      `this is not well-formed XML: ${problem}. ${advice}`.trim(),
    );
  });
  parser.write(source.slice(start)).close();
}

/** The root with all that is in it, for formats whose parts refer to each other. */
export function readXmlTree(source: string): XmlElement {
  const roots: XmlElement[] = [];
  readXml(source, (root) => {
    roots.push(root);
    return {
      open(element) {
        if (element.parent?.name === 'graph') element.parent.children.push(element);
      },
      close: () => undefined,
    };
  });
  return roots[0];
}

export function required({ name, attributes, place }: XmlElement, attribute: string): string {
  const value = attributes.get(attribute);
  if (value === undefined) throw new FileFault(place(), `this <${name}> has no "${attribute}". Add it.`);
  return value;
}

export const childrenNamed = ({ children }: XmlElement, name: string): XmlElement[] =>
  children.filter((child) => child.name === name);

/** What the declaration says, if this is the start of an XML file. */
export const xmlEncoding = (head: string): string | undefined =>
  /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']*)["']/i.exec(head)?.[1];
