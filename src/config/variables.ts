import type { Finding } from '../diagnostics.js';
import { escapePointerToken, isObject } from '../json.js';

const variable = /\$(\$?)\{([A-Za-z_]\w*)(?::-([^}]*))?\}/g;

/** A copy with `${VAR}` and `${VAR:-default}` filled in. `$${VAR}` stands for the text itself. */
export function expandVariables(config: unknown): { value: unknown; findings: Finding[] } {
  const findings: Finding[] = [];
  const ancestors = new Set<unknown>();

  function expandText(text: string, pointer: string): string {
    return text.replace(variable, (match, escaped: string, name: string, fallback?: string) => {
      if (escaped) return match.slice(1);
      const value = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
      if (fallback !== undefined) return value || fallback;
      if (value !== undefined) return value;
      findings.push({
        code: 'unset-variable',
        message: `The environment variable ${name} is not set.`,
        fix: `Set it, or give a default: \${${name}:-value}`,
        pointer,
      });
      return match;
    });
  }

  function expand(value: unknown, pointer: string): unknown {
    if (typeof value === 'string') return expandText(value, pointer);
    if (!isSettings(value, pointer) || ancestors.has(value)) return value;
    ancestors.add(value);
    const at = (key: string | number) => `${pointer}/${escapePointerToken(String(key))}`;
    const result = Array.isArray(value)
      ? value.map((item, index) => expand(item, at(index)))
      : Object.fromEntries(
          Object.entries(value).map(([key, item]) => [key, expand(item, at(key))]),
        );
    ancestors.delete(value);
    return result;
  }

  return { value: expand(config, '#'), findings };
}

/** A spec that a config imports is a stranger's text, which must not read the environment. */
function isSettings(value: unknown, pointer: string): value is object {
  if (!isObject(value)) return Array.isArray(value);
  if (/^#(\/\d+)?\/input$/.test(pointer) && ('openapi' in value || 'swagger' in value))
    return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}
