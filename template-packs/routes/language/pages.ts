import { camelCase, type Finding } from 'sdkpress/pack';
import { propertyKey, quote, type View as Sdk, useType } from 'sdkpress/typescript';
import { ExportedTypes, parseExport, type TypeOptions } from './exported-types.js';

export interface PageOptions extends TypeOptions {
  pages?: string;
  appRoutes?: string;
}

export interface InertiaView {
  pages: { key: string; expression: string }[];
  shared: { key: string; expression: string; required: boolean }[];
  /** The usual types that are declared here, as neither the spec nor the user has them. */
  declares: { user: boolean; auth: boolean; flash: boolean };
  /** The type of who is signed in, and that of a key that nothing describes. */
  user: string;
  fallback: string;
}

interface Page {
  route?: string;
  schemaRef?: string;
  tsType?: string;
  propsType?: string;
  wrapWithContent?: boolean;
}

interface PagesFile {
  pages: Record<string, Page>;
  sharedProps?: Record<string, { type?: string; optional?: boolean }>;
  typeImportPaths?: Record<string, string>;
  typeGenConfig?: { includeDefaultAuth?: boolean; includeDefaultFlash?: boolean };
}

/** What the server puts beside the items of a page of results. */
const PAGING =
  /^(total|limit|offset|page_size|(current|per|last)_page|total_pages|has_(more|next|previous)|(next|previous)_cursor)$/;

export function inertiaView(
  text: string,
  sdk: Sdk,
  options: PageOptions,
  warn: (finding: Finding) => void,
): InertiaView {
  const file = parseExport<PagesFile>(text, 'pages', 'pages', 'inertia-pages.json');
  const types = new ExportedTypes('pages', sdk, options, warn);
  types.importPaths = Object(file.typeImportPaths);
  types.defaults = { User: 'User', AuthData: 'AuthData', FlashMessages: 'FlashMessages' };
  const { includeDefaultAuth = true, includeDefaultFlash = true } = Object(file.typeGenConfig);
  const shared: NonNullable<PagesFile['sharedProps']> = {
    ...(includeDefaultAuth && { auth: { type: 'AuthData', optional: true } }),
    errors: { type: 'Record<string, string>', optional: true },
    ...(includeDefaultFlash && { flash: { type: 'FlashMessages', optional: true } }),
    ...file.sharedProps,
  };
  const isMissing = (name: string): boolean => !types.knows(name);
  return {
    pages: Object.entries(file.pages).map(([name, page]) => ({
      key: propertyKey(name),
      expression: propsOf(Object(page), types, sdk),
    })),
    shared: Object.entries(shared).map(([name, prop]) => ({
      key: propertyKey(name),
      expression: types.read(prop?.type),
      required: !prop?.optional,
    })),
    declares: {
      user: isMissing('User'),
      auth: isMissing('AuthData'),
      flash: isMissing('FlashMessages'),
    },
    user: isMissing('AuthData') ? types.read('User') : '',
    fallback: options.fallbackType,
  };
}

/** The file says that all but a dict is under `content`, but the server spreads any object. */
function propsOf(page: Page, types: ExportedTypes, sdk: Sdk): string {
  const { tsType, propsType = '{}', wrapWithContent, schemaRef } = page;
  const source = tsType ?? propsType;
  if (!wrapWithContent) return types.read(source);
  const paged = pagedProps(page, sdk);
  if (paged) return paged;
  const kindOf = (name: string): string | undefined =>
    sdk.types.find(({ id }) => id === name)?.kind;
  const isObject = (name: string): boolean =>
    (kindOf(name) ?? (schemaRef && name === source && 'object')) === 'object';
  const members = types.canRead(source) && !/[<{(]/.test(source) ? source.split(/\s*\|\s*/) : [];
  const objects = members.filter(isObject).map((name) => types.read(name));
  const others = members.filter((name) => !isObject(name) && name !== 'null');
  if (objects.length === 0) return `{ content: ${types.read(source)} }`;
  const wrapped = others.length > 0 ? [`{ content: ${types.read(others.join(' | '))} }`] : [];
  const present = members.includes('null') ? objects.map((own) => `Partial<${own}>`) : objects;
  return [...present, ...wrapped].join(' | ');
}

/** For a page of results, whose type the file garbles. The spec has it. */
function pagedProps({ route }: Page, { operations, types }: Sdk): string | undefined {
  const operation = operations.find(({ method, path }) => method === 'GET' && path === route);
  const use = operation?.responses.find(({ success }) => success)?.content?.type;
  const type = use?.kind === 'ref' ? types.find(({ id }) => id === use.id) : undefined;
  const names = type?.kind === 'object' ? type.properties.map(({ name }) => name) : [];
  const has = (...wanted: string[]): boolean => wanted.every((name) => names.includes(name));
  if (!type || !has('items') || !(has('limit', 'offset') || has('current_page', 'total_pages')))
    return undefined;
  const field = (name: string): string =>
    `${camelCase(name)}: NonNullable<${useType(type.identifier, 'types')}[${quote(name)}]>`;
  return `{ ${['items', ...names.filter((name) => PAGING.test(name))].map(field).join('; ')} }`;
}
