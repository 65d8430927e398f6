import { type EnumMember, type EnumType, extend, NameScope } from 'sdkpress/pack';
import type { Context } from './context.js';
import { docOf } from './docs.js';
import { double, primitive } from './syntax.js';

/** They are all set in one method, which has 64 kB. */
const MOST_CONSTANTS = 3000;

export const ENUM_BASES = { string: 'String', integer: 'Long', number: 'Double' };

export interface MemberView extends EnumMember {
  identifier: string;
  literal: string;
  doc: string[];
}

export function memberViews(context: Context, type: EnumType): MemberView[] {
  if (type.members.length > MOST_CONSTANTS) {
    const message = `${type.name} has more values than a JVM class can set, so only the first ${MOST_CONSTANTS} are constants.`;
    const fix = 'Make the others with its constructor.';
    context.warn({ code: 'too-many-values', message, fix, pointer: type.pointer });
  }
  const scope = new NameScope({ reserved: [context.names.type(type.id)], separator: '_' });
  return type.members.slice(0, MOST_CONSTANTS).map((member) =>
    extend(member, {
      identifier: scope.claim(context.names.constant(member.name)),
      literal: type.base === 'number' ? double(Number(member.value)) : primitive(member.value),
      doc: docOf(context, member),
    }),
  );
}
