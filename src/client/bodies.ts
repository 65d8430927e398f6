import { groupBy } from '../collections.js';
import type { RequestBody } from '../model/operation-model.js';
import type { TypeIndex } from '../model/uses.js';
import { planContent } from './contents.js';
import type { BodyChoice, BodyPlan, ContentPlan } from './plan-model.js';

export function planBody(body: RequestBody, index: TypeIndex): BodyPlan {
  const contents = body.contents.map(planContent);
  return {
    required: body.required,
    description: body.description,
    contents,
    takesMediaType: takesMediaType(contents),
    isNullable: contents.some(
      ({ codec, type }) =>
        codec === 'json' && (type.nullable || ['any', 'null'].includes(index.resolve(type).kind)),
    ),
  };
}

export function chooseBodies(
  body: BodyPlan | undefined,
  spell: (content: ContentPlan) => string,
): BodyChoice[] {
  return [...groupBy(body?.contents ?? [], spell)].flatMap(([expression, contents], at) => {
    const [content] = contents;
    if (!content) return [];
    const isDefault = at === 0;
    return { expression, content, contents, isDefault, takesMediaType: takesMediaType(contents) };
  });
}

function takesMediaType(contents: ContentPlan[]): boolean {
  return contents.length > 1 || contents[0]?.range !== undefined;
}
