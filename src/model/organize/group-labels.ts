import { camelCase, looseName } from '../../names/casing.js';
import type { Findings } from '../findings.js';
import { type Endpoint, splitPath } from '../http/endpoints.js';
import type { CustomGroup, CustomGroups, GroupingSettings } from '../settings.js';
import type { SpecElement } from '../spec-element.js';
import { pathMatcher, withoutPrefix, withoutUsualPrefix } from './paths.js';
import type { Role } from './resources.js';

const RESOURCE_DEPTH = 4;

/** One level of an operation's group, and where its name came from. */
export interface Label {
  text: string;
  tag?: SpecElement;
  custom?: CustomGroup;
  /** Whether the lock has a group of exactly this name. */
  isLocked?: boolean;
}

interface CustomRule {
  labels: Label[];
  matchers: ((path: string) => boolean)[];
  isUsed?: boolean;
}

/** Says which group each operation belongs to, as labels from the outermost group inwards. */
export class GroupLabels {
  readonly #settings: GroupingSettings;
  readonly #tags: Map<string | undefined, SpecElement>;
  readonly #rules: CustomRule[];

  constructor(root: SpecElement, settings: GroupingSettings) {
    this.#settings = settings;
    this.#tags = new Map(
      root
        .at('tags')
        .items()
        .map((tag) => [tag.text('name'), tag]),
    );
    this.#rules = customRules(settings.groups ?? {}, []);
  }

  of(endpoint: Endpoint, role?: Role): Label[] {
    const { strategy = 'hybrid' } = this.#settings;
    const { path } = splitPath(endpoint.key);
    const tries = (way: string): boolean => strategy === way || strategy === 'hybrid';
    let labels = tries('custom') ? this.#byRule(path) : [];
    if (labels.length === 0 && role && tries('path')) return this.#byResource(role);
    if (labels.length === 0 && tries('tag')) labels = this.#byTag(endpoint.element);
    return labels.length === 0 && tries('path') ? this.#byPath(path) : labels;
  }

  /** Call it once every operation has its labels. */
  check(findings: Findings): void {
    for (const { labels, matchers, isUsed } of this.#rules) {
      const name = labels.map(({ text }) => text).join('.');
      const { text = '', custom } = labels.at(-1) ?? {};
      if (camelCase(text) === '' || !/^[\p{L}][\p{L}\d_]*$/u.test(custom?.className ?? 'A')) {
        const message = `The group "${name}" has a name or className that code cannot use.`;
        findings.error('invalid-config', undefined, message, 'Use letters and digits.');
      } else if (!isUsed && matchers.length > 0) {
        const message = `The group "${name}" gets no operation.`;
        const fix =
          'Check its paths, the groups before it, and that the strategy is custom or hybrid.';
        findings.warn('unmatched-setting', undefined, message, fix);
      }
    }
  }

  #byRule(path: string): Label[] {
    const short = withoutPrefix(path, this.#settings.stripPrefixes ?? []);
    const rule = this.#rules.find(({ labels, matchers }) => {
      let paths = [path, short];
      for (const { custom } of this.#settings.relativePatterns ? labels.slice(0, -1) : []) {
        if (custom?.stripPrefix === undefined) continue;
        const prefixes = [custom.stripPrefix];
        const within = paths.map((own) => withoutPrefix(own, prefixes));
        // A path that lacks the prefix is not the parent's, whatever it matches.
        const stripped = within.filter((own) => !paths.includes(own));
        paths = stripped.length > 0 ? [...paths, ...stripped] : [];
      }
      return matchers.some((matches) => paths.some(matches));
    });
    if (rule) rule.isUsed = true;
    return rule?.labels ?? [];
  }

  #byTag(operation: SpecElement): Label[] {
    const labels: Label[] = [];
    let [text]: (string | undefined)[] = operation.texts('tags');
    while (
      text !== undefined &&
      camelCase(text) !== '' &&
      labels.every((label) => label.text !== text)
    ) {
      const tag = this.#tags.get(text);
      labels.unshift({ text, tag });
      text = this.#settings.nestTags ? tag?.text('parent') : undefined;
    }
    return labels;
  }

  #byResource({ resources }: Role): Label[] {
    const { depth = RESOURCE_DEPTH } = this.#settings;
    const [first = ''] = resources;
    // A tag of the same name has the group's description.
    const tag = [...this.#tags].find(([name]) => looseName(name ?? '') === looseName(first))?.[1];
    return resources.slice(0, depth).map((text, at) => ({ text, tag: at === 0 ? tag : undefined }));
  }

  #byPath(path: string): Label[] {
    const { stripPrefixes, depth = 1 } = this.#settings;
    const literals = withoutPrefix(path, stripPrefixes ?? [])
      .split('/')
      .map((segment) => segment.replace(/[{:].*|\.(json|xml)$/, ''))
      .filter((segment) => camelCase(segment) !== '');
    return (stripPrefixes ? literals : withoutUsualPrefix(literals))
      .slice(0, depth)
      .map((text) => ({ text }));
  }
}

/** The custom groups in the order that they are tried: a group's children before itself. */
function customRules(groups: CustomGroups, outer: Label[]): CustomRule[] {
  return Object.entries(groups).flatMap(([text, value]) => {
    const custom = typeof value === 'string' || Array.isArray(value) ? { paths: value } : value;
    const labels = [...outer, { text, custom }];
    const matchers = [custom.paths ?? []].flat().map(pathMatcher);
    return [...customRules(custom.groups ?? {}, labels), { labels, matchers }];
  });
}
