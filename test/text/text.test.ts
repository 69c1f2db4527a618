import { describe, expect, it } from 'vitest';
import { html } from '../../text/html.js';
import { matchName, nearestName, suggestName } from '../../text/nearest.js';
import { printable, printableLine } from '../../text/printable.js';
import { counted, listed, withCommas, wrap } from '../../text/prose.js';

describe("users' text", () => {
  it('cannot steer a terminal', () => {
    expect(printableLine('a\u001b[2J\r\n\u009b\u202eb')).toBe('a\\u001b[2J\\u000d\\u000a\\u009b\\u202eb');
    expect(printable('Zoë 李\r\n\tx\ry')).toBe('Zoë 李\n    x\\u000dy');
  });

  it('stays text in a page, however deeply it is nested', () => {
    const items = ['<b>', `"'&`].map((text) => html`<li title="${text}">${text}</li>`);
    expect(html`<ul>${items}${false}${0}</ul>`.text).toBe(
      '<ul><li title="&lt;b&gt;">&lt;b&gt;</li><li title="&quot;&#39;&amp;">&quot;&#39;&amp;</li>0</ul>',
    );
  });
});

describe('names', () => {
  const names = ['crc', 'crc-model', 'checksum'];

  it('match in any case and spacing', () => {
    expect([matchName(' CRC_Model ', names), matchName('crcs', names)]).toEqual(['crc-model', undefined]);
  });

  it('get the nearest choice only when one is near', () => {
    expect([nearestName('chekcsum', names), nearestName('hamming', names)]).toEqual(['checksum', undefined]);
    expect(suggestName('hamming', names)).toBe('Use one of: crc, crc-model, checksum.');
  });
});

describe('prose', () => {
  it('counts and lists', () => {
    expect([counted(1, 'bit'), counted(8192, 'bit'), withCommas(-1234567.125), withCommas(100)]).toEqual([
      '1 bit',
      '8,192 bits',
      '-1,234,567.125',
      '100',
    ]);
    expect([listed([]), listed(['a']), listed([1, 2, 3], 'or')]).toEqual(['', 'a', '1, 2 or 3']);
  });

  it('wraps at spaces and never inside a long word', () => {
    expect(wrap('one two 0101010101010 x', '  ', 10)).toEqual(['  one two', '  0101010101010', '  x']);
  });
});
