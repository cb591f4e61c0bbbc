import { agent, type ObjectValue, type PrivateElement, type PrivateName } from '../index.ts';

/** A list as short as this is quicker to make and to search than a table. */
const MAX_UNINDEXED = 12;

/** [[PrivateElements]]. */
export class PrivateElementList {
  private readonly elements: PrivateElement[];
  private index: Map<PrivateName, PrivateElement> | undefined = undefined;

  constructor(first: PrivateElement) {
    this.elements = [first];
  }

  get(name: PrivateName): PrivateElement | undefined {
    if (this.index !== undefined) return this.index.get(name);
    const { elements } = this;
    for (let position = 0; position < elements.length; position++) {
      if (elements[position].key === name) return elements[position];
    }
    return undefined;
  }

  has(name: PrivateName): boolean {
    return this.get(name) !== undefined;
  }

  keys(): PrivateName[] {
    return this.elements.map(({ key }) => key);
  }

  append(element: PrivateElement): void {
    if (this.elements.push(element) <= MAX_UNINDEXED) return;
    (this.index ??= new Map(this.elements.map((each) => [each.key, each]))).set(element.key, element);
  }
}

export function appendPrivateElement(obj: ObjectValue, element: PrivateElement): void {
  if (obj.privateElements !== undefined) return obj.privateElements.append(element);
  obj.privateElements = new PrivateElementList(element);
  agent.extensions.notePrivateHolder?.(obj);
}
