export const IGNORE_MARKS = [
  'x-internal',
  'x-fern-ignore',
  'x-speakeasy-ignore',
  'x-stainless-skip',
];

/** The extensions of other generators that `naming.extensions` reads. */
export const VENDOR_KEYS = new Set([
  ...IGNORE_MARKS,
  'x-fern-enum',
  'x-fern-pagination',
  'x-fern-sdk-group-name',
  'x-fern-sdk-method-name',
  'x-fern-server-name',
  'x-fern-streaming',
  'x-fern-type-name',
  'x-fern-webhook',
  'x-ms-client-name',
  'x-ms-pageable',
  'x-speakeasy-enums',
  'x-speakeasy-group',
  'x-speakeasy-name-override',
  'x-speakeasy-pagination',
  'x-speakeasy-server-id',
  'x-stainless-method',
  'x-stainless-model',
  'x-stainless-naming',
  'x-stainless-renameMap',
]);
