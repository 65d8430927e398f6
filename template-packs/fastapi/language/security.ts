import { imported, NameScope, type Operation, type SecurityScheme } from 'sdkpress/pack';
import { type Context, call, docstringOf, quote } from 'sdkpress/python';
import { server } from './symbols.js';

/** The method that checks one security scheme's credentials. */
export interface VerifierView {
  identifier: string;
  /** The type of what it is given. */
  credential: string;
  /** The scheme's entry in the runtime's table. */
  descriptor: string;
  doc: string[];
}

export function verifierViews(context: Context, schemes: SecurityScheme[]): VerifierView[] {
  const names = new NameScope({ reserved: ['list', 'object', 'override', 'str'], separator: '_' });
  return schemes.map((scheme) => {
    const identifier = names.claim(context.names.snake(scheme.name, 'call'));
    const args = [identifier, ...placeOf(scheme)].map(quote);
    return {
      identifier,
      credential: credentialOf(scheme),
      descriptor: `${quote(scheme.name)}: ${call(server('Scheme'), args)}`,
      doc: docstringOf(context, scheme, 8),
    };
  });
}

/** A scheme that the spec does not declare cannot be checked, so a declared one is asked for. */
export function failingClosed(operation: Operation, schemes: SecurityScheme[]): Operation {
  if (!operation.undeclaredSecurity) return operation;
  const named = operation.security.filter((own) => own.length > 0);
  const any = schemes.map(({ name }) => [{ scheme: name, scopes: [] }]);
  return { ...operation, security: named.length > 0 ? named : any };
}

function credentialOf({ kind }: SecurityScheme): string {
  if (kind === 'basic') return imported('HTTPBasicCredentials', 'fastapi.security');
  return kind === 'mutualTls' ? imported('Request', 'fastapi') : 'str';
}

function placeOf(scheme: SecurityScheme): string[] {
  switch (scheme.kind) {
    case 'apiKey':
      return [scheme.in, scheme.parameter];
    case 'http':
      return ['authorization', scheme.scheme];
    case 'basic':
      return ['basic', 'Basic'];
    case 'mutualTls':
      return ['connection'];
    default:
      return ['authorization', 'Bearer'];
  }
}
