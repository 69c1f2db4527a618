import { isAbsolute, relative, sep } from 'node:path';

/** Whether `path` is `folder`, or somewhere under it. Links are not followed. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The way from a folder to a path, with `/` between folders on every system. */
export function slashedRelative(folder: string, path: string): string {
  return relative(folder, path).split(sep).join('/');
}
