import { groupBy } from '../collections.js';
import type { RequestBody } from '../model/operation-model.js';
import type { TypeUse } from '../model/type-model.js';
import { idsReachedBy, type TypeIndex, usesOf, walkUse } from '../model/uses.js';
import { acceptsNull, planContent } from './contents.js';
import type { BodyChoice, BodyPlan, ContentPlan } from './plan-model.js';

export function planBody(body: RequestBody, index: TypeIndex): BodyPlan {
  const contents = body.contents.map(planContent);
  return {
    required: body.required,
    description: body.description,
    contents,
    takesMediaType: takesMediaType(contents),
    isNullable: contents.some(({ codec, type }) => codec === 'json' && acceptsNull(type, index)),
  };
}

export function chooseBodies(
  body: BodyPlan | undefined,
  spell: (content: ContentPlan) => string,
  index: TypeIndex,
): BodyChoice[] {
  return [...groupBy(body?.contents ?? [], spell)].flatMap(([expression, contents], at) => {
    const [content] = contents;
    if (!content) return [];
    const multipart = contents.find(({ codec }) => codec === 'multipart');
    const switches = multipart && multipart !== content && holdsFile(multipart.type, index);
    return {
      expression,
      content,
      contents,
      forFiles: switches ? multipart : undefined,
      isDefault: at === 0,
      takesMediaType: takesMediaType(contents),
    };
  });
}

function takesMediaType(contents: ContentPlan[]): boolean {
  return contents.length > 1 || contents[0]?.range !== undefined;
}

function holdsFile(use: TypeUse, index: TypeIndex): boolean {
  const named = [...idsReachedBy([use], index)].flatMap((id) => usesOf(index.get(id)));
  let found = false;
  for (const each of [use, ...named]) walkUse(each, ({ kind }) => (found ||= kind === 'binary'));
  return found;
}
