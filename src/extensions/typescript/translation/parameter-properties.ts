/** `constructor(public x)`, and the place among the fields that each setting of `fields` gives it. */

import type * as t from '@babel/types';
import type { SourceSpan } from '../../../trace/index.ts';
import type { Context } from './context.ts';
import { afterDecorators } from './functions.ts';
import { bareParameter, endOf, isAmbient, rangeOf, startOf } from './nodes.ts';

declare module 'acorn' {
  interface PropertyDefinition {
    /** On the field of a parameter property: its parameter, if the initializer of another field may read it. */
    readEarly?: SourceSpan[];
  }

  interface ObjectExpression {
    /** On the mark of a constructor's fields: the parameter properties that their initializers may read. */
    readEarly?: SourceSpan[];
  }
}

interface Property {
  readonly name: string;
  readonly span: SourceSpan;
}

export function constructorOf(node: t.Class): t.ClassMethod | undefined {
  return node.body.body.find(
    (each): each is t.ClassMethod => each.type === 'ClassMethod' && each.kind === 'constructor',
  );
}

export class ParameterProperties {
  private readonly method: t.ClassMethod | undefined;
  private readonly properties: readonly Property[];
  private readonly assignsFields: boolean;

  constructor(
    private readonly owner: t.Class,
    private readonly context: Context,
  ) {
    this.method = constructorOf(owner);
    this.assignsFields = context.semantics.fields !== 'define';
    this.properties = (this.method?.params ?? [])
      .filter(({ type }) => type === 'TSParameterProperty')
      .map((node) => {
        const start = afterDecorators(node);
        const space = context.code.slice(start, endOf(node)).search(/\S/);
        const span = { file: context.file, start: start + space, end: endOf(node) };
        return { name: (bareParameter(node) as t.Identifier).name, span };
      });
  }

  /** Where fields are defined, each parameter property is one too, ahead of those that are written. */
  declareFields(): void {
    if (this.assignsFields) return;
    for (const property of this.properties) {
      this.context.edits.insert(startOf(this.owner.body) + 1, `${property.name};`, property.span, (node) => {
        if (node.type !== 'PropertyDefinition') return;
        node.getsValue = true;
        node.readEarly = this.readEarly([property]);
      });
    }
  }

  /** Adds the assignments to a base class's constructor. For a derived class, it returns what adds them after `super(…)`. */
  addToConstructor(): Context['afterSuper'] {
    const { method, owner, properties } = this;
    const { edits } = this.context;
    if (method === undefined) return undefined;
    const hasEarlierCode =
      properties.length > 0 || (!owner.superClass && method.params.some(({ type }) => type !== 'Identifier'));
    const defersFields = this.assignsFields && hasEarlierCode && this.hasAssignedField();
    if (properties.length === 0 && !defersFields) return undefined;
    if (defersFields) {
      edits.insert(startOf(method), '', undefined, (node) => {
        if (node.type === 'MethodDefinition') node.value.defersFields = true;
      });
    }
    const add = (at: number, before: string, after: string): void => {
      for (const { name, span } of properties) edits.insert(at, `${before}this.${name} = ${name}${after}`, span);
      if (!defersFields) return;
      edits.insert(at, `${before}(`, rangeOf(method.key));
      edits.insert(at, `{})${after}`, rangeOf(method.key), (node) => {
        if (node.type !== 'ObjectExpression') return;
        node.extension = 'typescript';
        node.readEarly = this.readEarly(properties);
      });
    };
    if (owner.superClass) return (at) => add(at, ', ', '');
    add(startOf(method.body) + 1, '', ';');
    return undefined;
  }

  /** Without one, TypeScript leaves the private fields and auto-accessors where they are. */
  private hasAssignedField(): boolean {
    const getsValue = ({ value, decorators }: t.ClassProperty): boolean =>
      Boolean(value ?? (decorators?.length && !this.context.hasExperimentalDecorators));
    return this.instanceFields().some((field) => field.type === 'ClassProperty' && getsValue(field));
  }

  private instanceFields(): t.ClassProperty[] {
    const fields = this.owner.body.body.filter(({ type }) => type.endsWith('Property')) as t.ClassProperty[];
    return fields.filter((field) => !field.static && !field.abstract && !isAmbient(field));
  }

  /** An initializer may read one that it names. If it calls a method or hands on `this`, it may read any. */
  private readEarly(properties: readonly Property[]): SourceSpan[] {
    const uses = this.instanceFields()
      .flatMap(({ value }) => (value && !/Function/.test(value.type) ? [value] : []))
      .flatMap((value) => [
        ...this.context.code.slice(startOf(value), endOf(value)).matchAll(/\bthis\b(?:\s*\.\s*([\w$#]+)(\s*\()?)?/g),
      ]);
    const isProperty = (used: string): boolean => this.properties.some(({ name }) => name === used);
    return properties
      .filter(({ name }) => uses.some(([, used, call]) => used === name || !used || (call && !isProperty(used))))
      .map(({ span }) => span);
  }
}
