import vm from 'node:vm';
import { HOST_GLOBAL } from '../../hosts/portable-host.ts';

/** What every transpiler leaves to its user. */
const polyfills = new vm.Script(`
  if (!Symbol.metadata) {
    Object.defineProperty(Symbol, 'metadata', { value: Symbol('Symbol.metadata') });
    Object.defineProperty(Function.prototype, Symbol.metadata, { value: null });
  }
  if (!Symbol.dispose) Object.defineProperty(Symbol, 'dispose', { value: Symbol('Symbol.dispose') });
  if (!Symbol.asyncDispose) Object.defineProperty(Symbol, 'asyncDispose', { value: Symbol('Symbol.asyncDispose') });
  if (!globalThis.SuppressedError) {
    const hidden = (value) => ({ value, writable: true, configurable: true });
    const SuppressedError = function SuppressedError(error, suppressed, message) {
      const made = Reflect.construct(Error, [message], new.target ?? SuppressedError);
      return Object.defineProperties(made, { error: hidden(error), suppressed: hidden(suppressed) });
    };
    SuppressedError.prototype = Object.create(Error.prototype, {
      constructor: hidden(SuppressedError), message: hidden(''), name: hidden('SuppressedError'),
    });
    Object.defineProperty(globalThis, 'SuppressedError', hidden(Object.setPrototypeOf(SuppressedError, Error)));
  }`);

const ERROR_NAMES = ['Error', 'SyntaxError', 'TypeError', 'URIError'] as const;

/** The realm in which a program runs on V8. */
export class GuestRealm {
  readonly global: typeof globalThis;
  readonly parseJson: (text: string) => unknown;
  private readonly errors: ReadonlyMap<string, ErrorConstructor>;

  private constructor(readonly context: vm.Context) {
    this.global = context as typeof globalThis;
    this.parseJson = this.global.JSON.parse;
    this.errors = new Map(ERROR_NAMES.map((name) => [name, this.global[name] as ErrorConstructor]));
  }

  static create(): GuestRealm {
    return new GuestRealm(vm.createContext(vm.constants.DONT_CONTEXTIFY));
  }

  run(script: vm.Script): unknown {
    return script.runInContext(this.context, { displayErrors: false });
  }

  addPolyfills(): void {
    this.run(polyfills);
  }

  define(name: string, value: unknown): void {
    Object.defineProperty(this.global, name, { value, writable: true, configurable: true });
  }

  /** One of the `node:` modules that the program's host has. */
  builtin(specifier: string): unknown {
    const host = Reflect.get(this.global, HOST_GLOBAL) as { builtin(name: string): unknown } | undefined;
    if (host === undefined) throw this.adopt({ message: `${specifier} is not provided` });
    return host.builtin(specifier.replace(/^node:/, ''));
  }

  /** An error of this realm, of the same kind and with the same code. */
  adopt({ name, message, code }: { name?: string; message?: string; code?: string }): Error {
    const error = new (this.errors.get(name ?? '') ?? (this.errors.get('Error') as ErrorConstructor))(message);
    return code === undefined ? error : Object.assign(error, { code });
  }

  adopting<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw this.adopt(error as Error);
    }
  }
}
