import { SaxesParser } from 'saxes';
import { Refusal } from '../base/refusal.ts';
import { DEEPEST_NESTING, MOST_XML_ELEMENTS } from './limits.ts';
import { formatTexts as texts } from './texts.ts';

export interface XmlElement {
  /** Without its prefix, since namespaces change with a format's version. */
  name: string;
  line: number;
  attributes: Readonly<Record<string, string | undefined>>;
  text: string;
  children: XmlElement[];
}

/** XML forbids these, but programs leave them in free text. */
const STRAY_CONTROLS = /[^\P{Cc}\t\n\r]/gu;

interface XmlVisitor {
  open(element: XmlElement): void;
  close?(): void;
  text?(text: string): void;
}

/** Walks through XML without keeping it. Only XML's five entities and character references are read. */
export function scanXml(text: string, visitor: XmlVisitor): void {
  const parser = new SaxesParser();
  let depth = 0;
  parser.on('error', () => {
    throw new Refusal(texts.say('xml.malformed', { line: parser.line }));
  });
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) throw new Refusal(texts.say('xml.entities'));
  });
  parser.on('opentag', ({ name, attributes }) => {
    const { line } = parser;
    depth += 1;
    if (depth > DEEPEST_NESTING) throw new Refusal(texts.say('xml.tooDeep', { levels: DEEPEST_NESTING, line }));
    visitor.open({ name: name.slice(name.indexOf(':') + 1), line, attributes, text: '', children: [] });
  });
  parser.on('closetag', () => {
    depth -= 1;
    visitor.close?.();
  });
  for (const event of ['text', 'cdata'] as const) parser.on(event, (more) => visitor.text?.(more));
  parser.write(text.replace(STRAY_CONTROLS, ' ').trimStart()).close();
}

/** The root element. Nothing is fetched. */
export function readXml(text: string): XmlElement {
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let elements = 0;
  scanXml(text, {
    open(element) {
      elements += 1;
      if (elements > MOST_XML_ELEMENTS) {
        throw new Refusal(texts.say('xml.tooManyElements', { elements: MOST_XML_ELEMENTS }));
      }
      open.at(-1)?.children.push(element);
      open.push(element);
      root ??= element;
    },
    close: () => open.pop(),
    text(more) {
      const element = open.at(-1);
      if (element) element.text += more;
    },
  });
  if (!root) throw new Refusal(texts.say('xml.malformed', { line: 1 }));
  return root;
}

/** Every element at a path such as "House/Specifications". */
export function findAll(from: XmlElement | undefined, path: string): XmlElement[] {
  const step = (found: XmlElement[], name: string) =>
    found.flatMap(({ children }) => children.filter((child) => child.name === name));
  return path.split('/').reduce(step, from ? [from] : []);
}

export function find(from: XmlElement | undefined, path: string): XmlElement | undefined {
  return findAll(from, path)[0];
}

export function textAt(from: XmlElement | undefined, path: string): string | undefined {
  const text = find(from, path)?.text.trim();
  return text === '' ? undefined : text;
}
