import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readText } from '../../files/read.js';
import { unwritable, writeAtomically } from '../../files/write.js';
import { InputError, MachineError } from '../../text/errors.js';
import { scratch } from '../support/scratch.js';

const TEXT = 'title: Café – 5 €\nversion: 1\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('reading a text file', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
    ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
    ['UTF-16LE without one', utf16(TEXT)],
    ['UTF-16BE without one', utf16(TEXT).swap16()],
    ['UTF-8 with a stray byte', Buffer.from('title: Caf\xe9 \xe2\x80\x93 5 \xe2\x82\xac\nversion: 1\n', 'latin1')],
    ['Windows-1252', Buffer.from('title: Caf\xe9 \x96 5 \x80\nversion: 1\n', 'latin1')],
  ])('gives the same text from %s', async (_, bytes) => {
    expect((await readText(join(scratch({ file: bytes }), 'file'), 'the bank', 1000)).text).toBe(TEXT);
  });

  it.each([
    ['absent', 'does not exist'],
    ['folder', 'is a folder'],
    ['large', 'the limit is 20'],
    ['binary', 'not a text file'],
  ])('refuses what is %s, naming the place and the cause', async (name, cause) => {
    const path = join(scratch({ 'folder/x': '', large: 'x'.repeat(21), binary: 'PK\x03\x04\0\0\0\0' }), name);
    const error = await readText(path, 'the bank', 20).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(`the bank ${path}`);
    expect(error.message).toContain(cause);
  });
});

describe('writing a file', () => {
  it('makes its folder, replaces it, and leaves nothing beside it', async () => {
    const folder = join(scratch(), 'new');
    await writeAtomically(join(folder, 'out'), 'first');
    await writeAtomically(join(folder, 'out'), 'second');
    expect([readdirSync(folder), readFileSync(join(folder, 'out'), 'utf8')]).toEqual([['out'], 'second']);
  });

  it("tells the user's faults from the machine's", async () => {
    await expect(writeAtomically(join(scratch({ file: '' }), 'file/out'), '')).rejects.toThrow(InputError);
    const full = unwritable('out', Object.assign(new Error('no space'), { code: 'ENOSPC' }));
    expect(full).toBeInstanceOf(MachineError);
    expect(full.message).toContain('the disk is full');
  });
});
