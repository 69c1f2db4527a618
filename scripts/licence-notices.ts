import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^(.*node_modules\/((?:@[^/]+\/)?[^/]+))\//;

/** The licence of every package that one of the bundled files belongs to. */
export function licenceNotices(bundledFiles: readonly string[]): string {
  const folders = new Map<string, string>();
  for (const file of bundledFiles) {
    const [, folder, name] = PACKAGE_FOLDER.exec(file) ?? [];
    if (folder && name) folders.set(name, folder);
  }
  return [...folders]
    .sort()
    .map(([name, folder]) => {
      const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
      const text = licence ? readFileSync(join(folder, licence), 'utf8') : "See this package's own package.json.";
      return `== ${name} ==\n\n${text.trim()}\n`;
    })
    .join('\n');
}
