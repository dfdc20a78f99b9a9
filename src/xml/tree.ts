export interface XmlAttribute {
  readonly name: string;
  /** With its entities replaced. */
  readonly value: string;
  /** The offset of its name. */
  readonly start: number;
  /** The offset just inside the opening quote. */
  readonly valueStart: number;
}

/** A piece of an element's `text` that stands in the file as it is, or one replaced entity. */
export interface TextRun {
  /** Where it starts in the element's `text`. */
  readonly index: number;
  /** Where it starts in the file. */
  readonly offset: number;
}

export interface XmlElement {
  readonly name: string;
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlElement[];
  /** Its own text and CDATA, joined, with entities replaced. Not trimmed. */
  readonly text: string;
  readonly textRuns: readonly TextRun[];
  /** The offset of its `<`. */
  readonly start: number;
  /** The offset just past its last `>`. */
  readonly end: number;
  /** The offsets of what lies between its tags. */
  readonly contentStart: number;
  readonly contentEnd: number;
}

export function attributeNode(element: XmlElement, name: string): XmlAttribute | undefined {
  return element.attributes.find((candidate) => candidate.name === name);
}

export function attribute(element: XmlElement, name: string): string | undefined {
  return attributeNode(element, name)?.value;
}

export function childrenNamed(element: XmlElement, name: string): XmlElement[] {
  return element.children.filter((child) => child.name === name);
}

/** Visits an element and all below it, in the order of the file. */
export function walk(
  element: XmlElement,
  visit: (element: XmlElement, parent: XmlElement | undefined) => void,
  parent?: XmlElement,
): void {
  visit(element, parent);
  for (const child of element.children) walk(child, visit, element);
}

/** The offset in the file of a character of an element's text: by default the first that is not white space. */
export function textOffset(element: XmlElement, index = element.text.search(/\S/)): number {
  const runs = element.textRuns;
  if (index < 0 || runs.length === 0) return element.start;
  let [low, high] = [0, runs.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (runs[middle]!.index <= index) low = middle;
    else high = middle - 1;
  }
  return runs[low]!.offset + index - runs[low]!.index;
}
