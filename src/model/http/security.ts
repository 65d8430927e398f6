import { unique } from '../../collections.js';
import { suggest } from '../../nearest.js';
import type { Findings } from '../findings.js';
import type { SecurityRequirement } from '../operation-model.js';
import type { Refs } from '../refs.js';
import type { SpecElement } from '../spec-element.js';
import type { OAuthScheme, SecurityScheme } from '../view-model.js';

const IMPLIED_BEARER: SecurityScheme = {
  kind: 'bearer',
  name: 'bearerAuth',
  description: 'A token for the `Authorization: Bearer` header.',
  pointer: '#',
  implied: true,
};

/** An API's security schemes, and what each operation asks of them. */
export class Security {
  readonly schemes: SecurityScheme[];
  readonly #root: SpecElement;
  readonly #refs: Refs;
  readonly #findings: Findings;
  /** Set when the spec never says what is needed: then whichever credential is given is sent. */
  readonly #anyScheme: SecurityRequirement[][] | undefined;

  constructor(root: SpecElement, operations: SpecElement[], refs: Refs, findings: Findings) {
    this.#root = root;
    this.#refs = refs;
    this.#findings = findings;
    const declared = root
      .at('components')
      .at('securitySchemes')
      .sortedEntries()
      .flatMap((entry) => readScheme(entry.key, refs.follow(entry), findings) ?? []);
    this.schemes = declared.length > 0 ? declared : [{ ...IMPLIED_BEARER }];
    const isSilent = [root, ...operations].every((element) => !element.at('security').exists);
    if (declared.length === 0 || isSilent) {
      this.#anyScheme = [...this.schemes.map(({ name }) => [{ scheme: name, scopes: [] }]), []];
    }
  }

  of(operation: SpecElement): SecurityRequirement[][] {
    const declared = operation.at('security');
    const isOptedOut = Array.isArray(declared.value) && declared.value.length === 0;
    if (this.#anyScheme) return isOptedOut ? [] : this.#anyScheme;
    const alternatives = (declared.exists ? declared : this.#root.at('security')).items();
    return alternatives.map((alternative) =>
      alternative.entries().flatMap((entry) => {
        const scheme = this.#schemeOf(entry);
        return scheme === undefined ? [] : { scheme, scopes: alternative.texts(entry.key) };
      }),
    );
  }

  /** Whether `modelled` lets an anonymous call through that the spec does not. */
  isWeakened(operation: SpecElement, modelled: SecurityRequirement[][]): boolean {
    if (modelled.every((alternative) => alternative.length > 0)) return false;
    const declared = operation.at('security');
    const written = (declared.exists ? declared : this.#root.at('security')).items();
    return written.length > 0 && written.every((alternative) => alternative.entries().length > 0);
  }

  /** A requirement gives a scheme's name or, since OpenAPI 3.2, a reference to it. */
  #schemeOf({ key, pointer }: SpecElement): string | undefined {
    const names = this.schemes.map((scheme) => scheme.name);
    if (names.includes(key)) return key;
    const target = this.#refs.find(key);
    if (target?.parent?.key === 'securitySchemes' && names.includes(target.key)) return target.key;
    const message = `The security scheme "${key}" is not declared, so nothing is sent for it.`;
    this.#findings.warn('unknown-security-scheme', pointer, message, suggest(key, names));
    return undefined;
  }
}

function readScheme(
  name: string,
  element: SpecElement,
  findings: Findings,
): SecurityScheme | undefined {
  const base = { name, ...element.node() };
  const type = element.text('type')?.toLowerCase();
  const scheme = type === 'http' ? element.text('scheme') : type;
  const [location, parameter] = [element.text('in'), element.text('name')];
  const word = scheme?.toLowerCase();
  if (word === 'bearer' || word === 'basic') return { kind: word, ...base };
  if (type === 'http' && scheme) return { kind: 'http', scheme, ...base };
  if (type === 'mutualtls') return { kind: 'mutualTls', ...base };
  if (type === 'oauth2' || type === 'openidconnect') return { ...readFlows(element), ...base };
  const isPlaced = location === 'header' || location === 'query' || location === 'cookie';
  if (type === 'apikey' && isPlaced && parameter) {
    return { kind: 'apiKey', in: location, parameter, ...base };
  }
  if (element.fields.$ref === undefined) {
    const message = `The security scheme "${name}" is incomplete or of an unknown type, and is left out.`;
    const fix = 'Use http (with "scheme"), apiKey (with "in" and "name"), oauth2 or openIdConnect.';
    findings.warn('invalid-security-scheme', element.pointer, message, fix);
  }
  return undefined;
}

function readFlows(scheme: SpecElement): Omit<OAuthScheme, 'name' | 'pointer'> {
  const flows = scheme
    .at('flows')
    .sortedEntries()
    .filter(({ key }) => !key.startsWith('x-'));
  const machine = flows.filter(({ key }) => key === 'clientCredentials');
  const others = flows.filter((flow) => !machine.includes(flow));
  const first = (list: SpecElement[], key: string): string | undefined =>
    list.map((flow) => flow.text(key)).find((url) => url !== undefined);
  return {
    kind: 'oauth2',
    flows: flows.map((flow) => flow.key),
    tokenUrl: first([...machine, ...others], 'tokenUrl'),
    refreshUrl:
      first([...others, ...machine], 'refreshUrl') ?? first([...others, ...machine], 'tokenUrl'),
    scopes: unique(flows.flatMap((flow) => Object.keys(flow.at('scopes').fields))),
  };
}
