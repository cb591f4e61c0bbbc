/** The whole source, of which a file is parsed only when it is checked or a checked file calls into it. */
import type TypeScript from 'typescript';
import { type Annotations, readAnnotations } from '../annotations/annotations.ts';
import { type FunctionWithBody, isFunctionWithBody, ts, walk } from '../annotations/syntax.ts';
import { readTags, type Tag } from '../annotations/tags.ts';

const EXPORTED = /^export (?:function\*?|const) (\w+)/gm;

export class SourceIndex {
  readonly #texts: ReadonlyMap<string, string>;
  readonly #exporters = new Map<string, string[]>();
  readonly #annotations = new Map<string, Annotations>();
  readonly #declared = new Map<string, Map<string, FunctionWithBody[]>>();

  /** `texts` is by path. */
  constructor(texts: ReadonlyMap<string, string>) {
    this.#texts = texts;
    for (const [path, text] of texts) {
      for (const [, name] of text.matchAll(EXPORTED)) addTo(this.#exporters, name, path);
    }
  }

  get paths(): string[] {
    return [...this.#texts.keys()];
  }

  annotations(path: string): Annotations {
    if (!this.#annotations.has(path)) this.#annotations.set(path, readAnnotations(path, this.#texts.get(path)!));
    return this.#annotations.get(path)!;
  }

  specTags(): Tag[] {
    return [...this.#texts.values()].flatMap((text) => readTags(text, () => {})).filter(({ kind }) => kind === 'spec');
  }

  /** The `@spec` tags of a function. */
  tagsOf(func: FunctionWithBody): readonly Tag[] {
    return this.annotations(func.getSourceFile().fileName).functions.find(({ node }) => node === func)?.tags ?? [];
  }

  /** What a name can mean in that file: a function of its own, or else one that another exports. `.name` is a method. */
  functionsNamed(name: string, path: string): FunctionWithBody[] {
    const declaredIn = (each: string): FunctionWithBody[] | undefined => this.#functionsIn(each).get(name);
    return declaredIn(path) ?? (this.#exporters.get(name) ?? []).flatMap((each) => declaredIn(each) ?? []);
  }

  #functionsIn(path: string): Map<string, FunctionWithBody[]> {
    if (!this.#declared.has(path)) {
      const functions = new Map<string, FunctionWithBody[]>();
      walk(this.annotations(path).file, (node) => {
        if (!isFunctionWithBody(node)) return;
        const name: TypeScript.Node | undefined = ts.isVariableDeclaration(node.parent) ? node.parent.name : node.name;
        if (name) addTo(functions, `${ts.isMethodDeclaration(node) ? '.' : ''}${name.getText()}`, node);
      });
      this.#declared.set(path, functions);
    }
    return this.#declared.get(path)!;
  }
}

function addTo<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  lists.set(key, [...(lists.get(key) ?? []), item]);
}
