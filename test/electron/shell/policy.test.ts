import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { filesHandedOver, readArguments } from '../../../electron/shell/arguments.ts';
import { allowsNavigation, allowsPermission, blocksRequest } from '../../../electron/shell/policy.ts';

test.each([
  // address, may navigate, is blocked
  ['app://plumbline/', true, false],
  ['app://plumbline/#/projects/1', true, false],
  ['app://plumbline/api/projects', false, false],
  ['app://plumbline.test/', false, false],
  ['app://plumbline@other/', false, false],
  ['data:text/html,hello', false, false],
  ['blob:app://plumbline/1', false, false],
  ['file:///plumbline/', false, true],
  ['http://plumbline/', false, true],
  ['HTTPS://other.test/', false, true],
  ['ws://other.test/', false, true],
  ['wss://other.test/', false, true],
  ['not an address', false, true],
])('%s', (address, navigates, blocked) => {
  expect([allowsNavigation(address), blocksRequest(address)]).toEqual([navigates, blocked]);
});

test.each([
  ['clipboard-sanitized-write', 'app://plumbline/', true],
  ['clipboard-sanitized-write', 'app://plumbline', true],
  ['clipboard-sanitized-write', 'file:///x', false],
  ['clipboard-read', 'app://plumbline/', false],
  ['media', 'app://plumbline/', false],
  ['geolocation', 'app://plumbline/', false],
  ['openExternal', 'app://plumbline/', false],
])('permission %s for %s', (permission, requester, allowed) => {
  expect(allowsPermission(permission, requester)).toBe(allowed);
});

test('files are found among switches, and made absolute', () => {
  const argv = ['electron', '--inspect=0', '.', '--data', 'store.plumbline', 'a.plumbline', '/b/住宅.PLUMBLINE'];
  expect(readArguments(argv, resolve('/home'))).toEqual({
    data: 'store.plumbline',
    files: [resolve('/home/a.plumbline'), resolve('/b/住宅.PLUMBLINE')],
  });
  expect(readArguments(['plumbline', '--data'], '/')).toEqual({ files: [] });
});

test('what a second instance hands over is parsed', () => {
  expect([{ files: ['/a'] }, { files: [1] }, null].map(filesHandedOver)).toEqual([['/a'], [], []]);
});
