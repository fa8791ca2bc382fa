import { SaxesParser } from 'saxes';
import { Refusal } from '../base/refusal.ts';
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

/** The root element. Only XML's five entities and character references are read, and nothing is fetched. */
export function readXml(text: string): XmlElement {
  const parser = new SaxesParser();
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  const malformed = () => new Refusal(texts.say('xml.malformed', { line: parser.line }));
  const addText = (more: string) => {
    const element = open.at(-1);
    if (element) element.text += more;
  };
  parser.on('error', () => {
    throw malformed();
  });
  parser.on('doctype', (doctype) => {
    if (doctype.includes('<!ENTITY')) throw new Refusal(texts.say('xml.entities'));
  });
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name: name.slice(name.indexOf(':') + 1), line: parser.line, attributes, text: '', children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
    root ??= element;
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(text.replace(STRAY_CONTROLS, ' ').trimStart()).close();
  if (!root) throw malformed();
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
