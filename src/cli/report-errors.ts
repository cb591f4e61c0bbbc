import { OutputError } from '../runner/files/output-file.ts';
import { CommandError, EXIT } from './exit-status.ts';

/** Runs a command. What it throws becomes a message and an exit status. */
export async function reportingErrors(command: () => Promise<unknown>): Promise<void> {
  try {
    await command();
  } catch (error) {
    if (error instanceof CommandError || error instanceof OutputError) {
      process.stderr.write(`spec-eval: ${error.message}\n`);
      process.exitCode = error instanceof CommandError ? error.status : EXIT.usage;
    } else {
      const { faultReport } = await import('../report/failure.ts');
      process.stderr.write(faultReport((error as Error).stack ?? String(error)));
      process.exitCode = EXIT.fault;
    }
  }
}
