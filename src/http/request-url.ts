import { StagecueError, UsageError } from '../screenplay/messages/errors.js';
import { formatValue } from '../screenplay/messages/format-value.js';

export type Parameter = string | number | boolean;
export type PathParameters = Record<string, Parameter>;
export type QueryParameters = Record<string, Parameter | readonly Parameter[] | undefined>;

/** The base's own path is kept: `/todos` at `http://host/api` is `http://host/api/todos`. */
export function requestUrl(
  baseUrl: string,
  path: string,
  params: PathParameters = {},
  query: QueryParameters = {},
): URL {
  const unused = new Set(Object.keys(params));
  const filled = path.replace(/\{(\w+)\}/g, (_, name: string) => {
    const value: unknown = Object.hasOwn(params, name) ? params[name] : undefined;
    unused.delete(name);
    // No encoding keeps a URL parser from resolving "." and "..".
    if (!isParameter(value) || /^\.{0,2}$/.test(String(value))) {
      // A value that is there but unfit may have come from the system under test.
      throw new (Object.hasOwn(params, name) ? StagecueError : UsageError)(
        `The path ${formatValue(path)} needs a value for {${name}} in params, and ${formatValue(value)} cannot be one.`,
      );
    }
    return encodeURIComponent(value);
  });
  if (unused.size > 0)
    throw new UsageError(`The path ${formatValue(path)} has no place for {${[...unused].join('}, {')}}.`);

  const base = new URL(baseUrl);
  const isAbsolute = /^https?:\/\//i.test(filled);
  const joint = filled === '' || /^[/?]/.test(filled) ? '' : '/';
  const url = new URL(isAbsolute ? filled : `${base.origin}${base.pathname.replace(/\/$/, '')}${joint}${filled}`);
  const added = new URLSearchParams(isAbsolute ? '' : base.search);
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values ?? []].flat()) {
      if (!isParameter(value)) throw new UsageError(`The query parameter "${name}" cannot be ${formatValue(value)}.`);
      added.append(name, String(value));
    }
  }
  url.search = [url.search.slice(1), added.toString()].filter(Boolean).join('&');
  return url;
}

function isParameter(value: unknown): value is Parameter {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}
