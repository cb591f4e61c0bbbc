import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { LAUNCHER } from '../testing/command-line.ts';

function asNode(version, ...args) {
  const pretence = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  return spawnSync(process.execPath, ['--import', pretence, ...args], { encoding: 'utf8' });
}

test.for(['18.20.8', '20.18.3', '21.7.3', '22.11.0'])('Node %s is refused', (version) => {
  const { status, stderr } = asNode(version, LAUNCHER, '--version');
  expect([status, stderr]).toEqual([2, expect.stringContaining(`this is Node ${version}. It needs Node 20.19`)]);
});

test.for(['20.19.0', '22.12.0', '23.0.0'])('Node %s is admitted', (version) => {
  expect(asNode(version, LAUNCHER, '--version').status).toBe(0);
});

test('the library refuses too', () => {
  expect(asNode('22.11.0', '-e', 'import("spec-eval")').stderr).toContain('It needs Node 20.19');
});
