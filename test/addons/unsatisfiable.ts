const LOOP =
  'Each of the three schemas refers to another for the same value, so no validator ends.';

/** The types whose own schema no value can pass, by spec and id, each with the reason. */
export const unsatisfiable = {
  discord: { ActionGuildJoinRequestBody: 'Its `action` has an empty enum, which allows no value.' },
  'discriminator-parent-and-children-refer-to-each-other': {
    Boat: LOOP,
    Canoe: LOOP,
    Dinghy: LOOP,
  },
};
