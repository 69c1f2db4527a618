/** `1 bit`, `2,000 bits`. */
export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${withCommas(count)} ${count === 1 ? one : many}`;
}

/** Digits in threes. Not `toLocaleString`, whose first call costs a tenth of the start-up time. */
export function withCommas(count: number | bigint): string {
  return String(count).replace(/^(-?)(\d+)/, (_, sign: string, digits: string) => {
    const head = digits.length % 3 || 3;
    return sign + digits.slice(0, head) + digits.slice(head).replace(/\d{3}/g, ',$&');
  });
}

/** `a, b and c`. */
export function listed(items: readonly (string | number)[], conjunction: 'and' | 'or' = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}

/** Prose broken at spaces to fit `width`, each line behind `indent`. A long word, such as a bit string, stays whole. */
export function wrap(text: string, indent: string = '', width: number = 80): string[] {
  return text.split('\n').flatMap((paragraph) => {
    const lines: string[] = [];
    let line = '';
    for (const word of paragraph.split(' ')) {
      if (line && indent.length + line.length + 1 + word.length > width) {
        lines.push(line);
        line = word;
      } else line = line ? `${line} ${word}` : word;
    }
    return [...lines, line].map((each) => (each ? indent + each : ''));
  });
}
