import { groupBy, sortedBy } from '../../collections.js';
import { pascalCase } from '../../names/casing.js';
import { NameScope } from '../../names/name-scope.js';
import { wordName } from '../places.js';
import type { EnumMember } from '../type-model.js';

/** Members are named in the order of their values, so that reordering them renames none. */
export function nameMembers(members: EnumMember[]): void {
  const nameOf = ({ name, value }: EnumMember): string =>
    (name && pascalCase(name)) || wordName(String(value)) || 'Value';
  const names = members.map(nameOf);
  if (new Set(names.map((name) => name.toLowerCase())).size === members.length) {
    for (const [at, member] of members.entries()) member.name = names[at] ?? '';
    return;
  }
  const scope = new NameScope({ ignoreCase: true });
  const rivals = groupBy(members, (member) => nameOf(member).toLowerCase());
  const wanted = members.map((member) => {
    // `mW` and `MW` are told apart by saying where the capitals are, not by a bare number.
    const peers = rivals.get(nameOf(member).toLowerCase()) ?? [];
    const text = String(member.value);
    const isByCase =
      !member.name &&
      text.length <= 4 &&
      peers.some(
        ({ value }) => value !== text && String(value).toLowerCase() === text.toLowerCase(),
      );
    const spelt = text.replace(
      /[A-Z]+|[a-z]+/g,
      (run) => ` ${run === run.toLowerCase() ? 'lower' : 'upper'} ${run.toLowerCase()} `,
    );
    return {
      member,
      name: isByCase ? wordName(spelt) : nameOf(member),
      rank: `${member.name ? 0 : 1}${text}`,
    };
  });
  const clashing = sortedBy(wanted, ({ rank }) => rank).filter((entry) => {
    if (scope.has(entry.name)) return true;
    entry.member.name = scope.claim(entry.name);
    return false;
  });
  for (const { member, name } of clashing) member.name = scope.claim(name);
}
