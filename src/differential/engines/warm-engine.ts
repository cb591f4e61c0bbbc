import type { Program } from '../../host/outcome.ts';
import type { Semantics } from '../../spec/semantics.ts';
import { asProgram, DEFAULT_TIMEOUT_SECONDS, type Engine, EngineError, type EngineOptions } from './engine.ts';
import { type Command, EngineProcess, exitText } from './engine-process.ts';
import type { Conclusion, Observation } from './observation.ts';
import { Recording } from './recording.ts';
import type { Traits } from './traits.ts';
import { asciiJson, type Introduction, type Request } from './wire.ts';

const START_TIMEOUT_SECONDS = 120;

/** One process runs program after program. If it hangs or dies it is replaced, which costs only the program it had. */
export class WarmEngine implements Engine {
  version = '';
  traits: Traits = {};
  /** What to add to the reason, if it cannot start. */
  advice = '';
  private process: EngineProcess | undefined = undefined;
  private recording: Recording | undefined = undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private isClosed = false;

  constructor(
    readonly name: string,
    private readonly command: Command,
    private readonly options: EngineOptions,
  ) {}

  /** Rejects with an EngineError. */
  start(): Promise<this> {
    return new Promise((resolve, reject) => {
      const fail = (reason: string): void => {
        clearTimeout(timer);
        this.stop();
        reject(new EngineError(`${this.name} cannot start: ${reason}${this.advice}`));
      };
      const timer = setTimeout(fail, START_TIMEOUT_SECONDS * 1000, `no answer in ${START_TIMEOUT_SECONDS} s`);
      this.process = new EngineProcess(this.command, {
        message: (tag, payload) => {
          if (tag === 'line') this.recording?.add(payload as string);
          else if (tag === 'end') this.recording?.conclude(payload as Conclusion);
          else if (tag === 'failed') fail(payload as string);
          else {
            clearTimeout(timer);
            if (payload) ({ version: this.version, traits: this.traits } = payload as Introduction);
            resolve(this);
          }
        },
        exit: (exit) => {
          fail(exitText(exit));
          this.recording?.conclude({ ending: { kind: 'crash', detail: exitText(exit) } });
        },
      });
    });
  }

  run(program: Program | string, semantics?: Partial<Semantics>, timeoutSeconds?: number): Promise<Observation> {
    return this.ask({ program: asProgram(program), semantics }, timeoutSeconds);
  }

  /** Like `run`, for an engine whose requests have more to them. */
  ask<Asked extends Request>(
    request: Asked,
    timeoutSeconds = this.options.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS,
  ): Promise<Observation> {
    const answer = this.queue.then(async () => {
      if (this.isClosed) throw new EngineError(`${this.name} is closed`);
      if (this.process === undefined) await this.start();
      const recording = (this.recording = new Recording(timeoutSeconds, () => this.stop()));
      this.process?.write(`${asciiJson({ ...request, semantics: request.semantics ?? this.options.semantics })}\n`);
      const observation = await recording.observation;
      const { ending } = observation;
      if (ending.kind === 'crash' && ending.isSetup)
        throw new EngineError(`${this.name} cannot run: ${ending.detail}.`);
      return observation;
    });
    this.queue = answer.catch(() => {});
    return answer;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.stop();
    this.recording?.conclude({ ending: { kind: 'crash', detail: 'the engine was closed' } });
    await this.queue;
    this.stop();
  }

  private stop(): void {
    this.process?.kill();
    this.process = undefined;
  }
}
