import * as z from 'zod';

type Issue = z.core.$ZodIssue;

/** Throws a ZodError if a value has issues other than those that are let pass. */
export function enforce(
  schema: z.ZodType,
  value: unknown,
  letsPass: (issue: Issue) => boolean,
): void {
  const passes = (issue: Issue): boolean =>
    letsPass(issue) ||
    (issue.code === 'invalid_union' && issue.errors.some((own) => own.every(passes)));
  if (schema.safeParse(value).success) return;
  const issues = schema
    .safeParse(value, { reportInput: true })
    .error?.issues.filter((own) => !passes(own));
  // The error quotes no value, since any may be a secret.
  if (issues?.length) throw new z.ZodRealError(issues.map(withoutInput));
}

function withoutInput(given: Issue): Issue {
  const issue = { ...given };
  Reflect.deleteProperty(issue, 'input');
  const errors =
    'errors' in issue && (issue.errors as Issue[][]).map((own) => own.map(withoutInput));
  return (errors ? { ...issue, errors } : issue) as Issue;
}

/** Whether a newer server could explain an issue: by a new field, enum value or variant. */
export function isGrowth(issue: Issue): boolean {
  if (issue.code === 'unrecognized_keys') return true;
  if (issue.code === 'invalid_value')
    return issue.values.some((own) => typeof own === typeof issue.input);
  if (issue.code !== 'invalid_union') return false;
  if (issue.discriminator === undefined)
    return isRecord(issue.input) && issue.errors.some(isOtherObject);
  return issue.errors.length === 0 && Object(issue.input)[issue.discriminator] !== undefined;
}

/** An object that is not a variant gone wrong, but lacks that variant's fields altogether. */
function isOtherObject(issues: Issue[]): boolean {
  const isMissing = (own: Issue): boolean => own.path.length === 1 && own.input === undefined;
  return (
    issues.some(({ code }) => code === 'unrecognized_keys') &&
    issues.every((own) => isMissing(own) || isGrowth(own))
  );
}

function isRecord(value: unknown): value is object {
  return (
    typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
  );
}

/** A key that is set to undefined is not sent, so it counts as absent. */
export function withoutUndefined(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutUndefined);
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, own]) => own !== undefined);
  return Object.fromEntries(entries.map(([key, own]) => [key, withoutUndefined(own)]));
}
