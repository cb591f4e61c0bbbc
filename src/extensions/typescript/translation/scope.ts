/** What each name means. Only so can an import be known for unused, or a name for a member of a namespace. */

import type * as t from '@babel/types';
import {
  accessOf,
  boundBy,
  childrenOf,
  isAmbient,
  isFunction,
  isOnlyType,
  nameOf,
  statementsOf,
  withoutExport,
} from './nodes.ts';

export class Binding {
  /** TypeScript merges the declarations of one name, and a type may share its name with a value. */
  readonly declarations: t.Node[] = [];
  /** The expression that stands for the name, if it has become a property of some object. */
  access: string | undefined = undefined;
  /** Of an import or an alias: whether code uses it. */
  isUsed = false;
  /** Of an import: the expression for it in a decorator's metadata, where it may turn out to be a type. */
  asMetadata: (() => string) | undefined = undefined;
  isValue = false;
  isType = false;

  constructor(
    readonly name: string,
    readonly scope: Scope,
  ) {}

  /** The expression for its value. */
  use(): string {
    this.isUsed = true;
    return this.access ?? this.name;
  }
}

const TYPE = /^(Class|TS(Interface|TypeAlias|Enum|Module|ImportEquals|TypeParameter)|Import)/;

export class Scope {
  readonly bindings = new Map<string, Binding>();

  constructor(readonly outer?: Scope) {}

  declare(name: string, declaration: t.Node): Binding {
    const binding = this.bindings.get(name) ?? new Binding(name, this);
    this.bindings.set(name, binding);
    binding.declarations.push(declaration);
    binding.isType ||= TYPE.test(declaration.type);
    binding.isValue ||=
      declaration.type === 'TSImportEqualsDeclaration'
        ? declaration.importKind !== 'type'
        : declaration.type !== 'TSTypeParameter' && !isOnlyType(declaration);
    return binding;
  }

  /** Declares what a statement does, and returns the bindings. */
  declareStatement(statement: t.Node): Binding[] {
    const node = withoutExport(statement);
    if (node.type === 'VariableDeclaration') return boundBy(node).map(({ name }) => this.declare(name, node));
    if (node.type === 'ImportDeclaration') {
      return node.specifiers.map((specifier) => {
        const binding = this.declare(specifier.local.name, specifier);
        const isTypeOnly = node.importKind === 'type' || ('importKind' in specifier && specifier.importKind === 'type');
        if (isTypeOnly && binding.declarations.length === 1) binding.isValue = false;
        return binding;
      });
    }
    return 'id' in node && node.id?.type === 'Identifier' && !node.type.endsWith('Expression')
      ? [this.declare(node.id.name, node)]
      : [];
  }

  /** Declares those of a block. A `var` counts where `declareVariables` is called. */
  declareAll(statements: readonly t.Node[]): this {
    for (const statement of statements) if (!isVar(statement)) this.declareStatement(statement);
    return this;
  }

  /** Declares each `var` under the nodes, as far as their function reaches. */
  declareVariables(nodes: readonly t.Node[]): this {
    for (const node of nodes) {
      if (isVar(node)) this.declareStatement(node);
      else if (!isFunction(node) && !/^(Class|TS)|Expression$/.test(node.type)) this.declareVariables(childrenOf(node));
    }
    return this;
  }

  declareTypeParameters({ typeParameters }: t.Function | t.Class): this {
    if (typeParameters?.type !== 'TSTypeParameterDeclaration') return this;
    for (const parameter of typeParameters.params) this.declare(parameter.name, parameter);
    return this;
  }

  find(name: string, meaning: 'isValue' | 'isType'): Binding | undefined {
    const binding = this.bindings.get(name);
    return binding?.[meaning] ? binding : this.outer?.find(name, meaning);
  }
}

function isVar(statement: t.Node): boolean {
  const node = withoutExport(statement);
  return node.type === 'VariableDeclaration' && node.kind === 'var';
}

/** The members of a namespace or an enum, from all of its declarations, as properties of `object`. */
export function membersOf({ declarations, scope }: Binding, object: string, outer = scope): Scope {
  const members = new Scope(outer);
  for (const declaration of declarations) {
    if (declaration.type === 'TSEnumDeclaration') {
      for (const member of declaration.members) members.declare(nameOf(member.id), member);
    } else if (declaration.type === 'TSModuleDeclaration') {
      const exportsAll = isAmbient(declaration) || declaration.body?.type === 'TSModuleDeclaration';
      for (const statement of statementsOf(declaration)) {
        const isExported =
          statement.type === 'ExportNamedDeclaration' || ('isExport' in statement && statement.isExport);
        if (exportsAll || isExported) members.declareStatement(statement);
      }
    }
  }
  for (const member of members.bindings.values()) member.access = object + accessOf(member.name);
  return members;
}

/** What `a.b.c` names, as far as this file declares it. */
export function findQualified([first, ...rest]: readonly string[], scope: Scope): Binding | undefined {
  return rest.reduce<Binding | undefined>(
    (outer, name) => outer && membersOf(outer, outer.name).bindings.get(name),
    scope.find(first, 'isType'),
  );
}
