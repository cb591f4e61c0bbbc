import type { Atom, Expression, MemberExpression, Operation } from '../model.ts';
import { printNestedClass } from './program.ts';
import { oneOf, type Scope } from './scope.ts';

/** A member's name as code writes it: `x`, `#x` or `[symbol]`. */
export type MemberName = string;

export function printOperation(operation: Operation, object: string, name: MemberName, scope: Scope): string {
  const isPrivate = name.startsWith('#');
  const isComputed = name.startsWith('[');
  const member = `${object}${isComputed ? '' : '.'}${name}`;
  const key = isPrivate ? name : isComputed ? name.slice(1, -1) : `'${name}'`;
  const number = (): string => scope.printer.fresh();
  switch (operation) {
    case 'read':
      return member;
    case 'write':
      return `${member} = ${number()}`;
    case 'call':
      return `${member}(${object === 'super' ? 'this' : object})`;
    case 'has':
      return object === 'super' ? member : `${key} in ${object}`;
    case 'update':
      return `${member}++`;
    // Not +=, which would show the source text of a function.
    case 'compound':
      return `${member} -= ${number()}`;
    case 'logical':
      return `${member} ??= ${number()}`;
    case 'destructure':
      return `[${member}] = [${number()}]`;
    case 'optional':
      return object === 'super' ? member : `${object}?.${name}`;
    case 'optionalCall':
      return `${member}?.()`;
    case 'tag':
      return `${member}\`\``;
    case 'primitiveReceiver':
      return isPrivate || object === 'super'
        ? member
        : oneOf(Number(number()), [`Reflect.get(${object}, ${key}, 1)`, `Reflect.set(${object}, ${key}, 2, 1)`]);
    case 'delete':
      return isPrivate ? member : `delete ${member}`;
  }
}

function printMember({ target, operation, isPrivate, pick }: MemberExpression, scope: Scope, label: string): string {
  const publicName = oneOf(pick, ['x', 'y', 'x', 'z']);
  const self = scope.inClass ? 'this' : scope.binding;
  const isSuper = target === 'super' || target === 'computedSuper';
  const object = {
    this: self,
    super: self,
    computedSuper: self,
    binding: scope.binding,
    argument: scope.argument ?? self,
  }[target];
  const canBePrivate = scope.privateNames.length > 0 && scope.reach !== 'none';
  if (object === undefined) return printAtom('logged', scope, label);
  if (!isSuper && canBePrivate && (isPrivate || scope.reach === 'private'))
    return printOperation(operation, object, oneOf(pick, scope.privateNames), scope);
  const viaSuper = scope.inClass && (isSuper || scope.reach !== 'all');
  const name = target === 'computedSuper' ? `[evaluated('${label}', '${publicName}')]` : publicName;
  return printOperation(operation, viaSuper ? 'super' : object, name, scope);
}

function printAtom(atom: Atom, scope: Scope, label: string): string {
  const { printer, binding, inClass } = scope;
  switch (atom) {
    case 'number':
      return printer.fresh();
    case 'undefined':
      return 'undefined';
    case 'function':
      return 'function () {}';
    case 'class':
      return 'class {}';
    case 'throw':
      return 'fail()';
    case 'arrow':
      return inClass ? '() => this' : '() => {}';
  }
  if (binding !== undefined && atom === 'binding') return binding;
  if (binding !== undefined && atom === 'assignBinding') return `${binding} = ${binding}`;
  if (inClass && atom === 'this') return 'this';
  if (inClass && atom === 'newTarget') return 'new.target';
  if (inClass && atom === 'describeThis') return `describe('this', this)`;
  if (inClass && atom === 'freezeThis') return 'Object.freeze(this)';
  if (inClass && atom === 'eval') {
    const code = ['new.target', 'typeof arguments', 'super.x', ...scope.privateNames.map((name) => `${name} in this`)];
    return `eval('${oneOf(Number(printer.fresh()), code)}')`;
  }
  return `evaluated('${label}', ${printer.fresh()})`;
}

/** An AssignmentExpression. `label` is what it logs, if it does. */
export function printExpression(expression: Expression, scope: Scope, label: string): string {
  if (expression.type === 'atom') return printAtom(expression.atom, scope, label);
  if (expression.type === 'member') return printMember(expression, scope, label);
  return scope.reach === 'all' ? printNestedClass(expression.model, scope) : printAtom('logged', scope, label);
}
