import { expect, test } from 'vitest';
import { specEval } from '../testing/command-line.ts';

const PROGRAM = `
  const summer = new Date('2021-07-01T12:00Z');
  console.log(summer.toString());
  console.log(new Date(0).toLocaleTimeString());
  console.log([1234.5, 1234n, 'I'.toLocaleLowerCase(), 'i'.toLocaleUpperCase()].toLocaleString());
  console.log(['z', 'ä', 'ı', 'I', 'i', 'B', 'a'].sort((a, b) => a.localeCompare(b)).join(''));`;

test.each(['tr_TR.UTF-8', 'sv_SE.UTF-8'])('a program prints the same under LC_ALL=%s', (LC_ALL) => {
  const { stdout } = specEval(['run', '-e', PROGRAM], { env: { ...process.env, LC_ALL, TZ: 'Europe/Berlin' } });
  expect(stdout.split('\n')).toEqual([
    'Thu Jul 01 2021 14:00:00 GMT+0200 (Central European Summer Time)',
    '01:00:00 GMT+0100 (Central European Standard Time)',
    '1234.5,1234,i,I',
    'aäBiIız',
    '',
  ]);
});
