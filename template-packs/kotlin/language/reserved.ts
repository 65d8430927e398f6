const list = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

export const KEYWORDS = list(`
  as break class continue do else false for fun if in interface is null object package return super
  this throw true try typealias typeof val var when while`);

/** The runtime's classes and files. They are taken in every layout, so that a layout renames nothing. */
export const RUNTIME_NAMES = list(`
  ApiError ApiExecutor ApiInvocation ApiJson ApiOperation ApiTransport ArgumentPlace
  AttemptCredentials Auth AuthScheme Base64Bytes Base64BytesSerializer BodyOffer BodyReader
  DoubleEntries Download FlatteningSerializer FormFieldRule FormFieldRules HookFailure HttpExchange
  IsoDate IsoDateSerializer IsoDateTime IsoDateTimeSerializer JsonFit LongEntries MultipartWriter
  OAuth2Session OAuth2Token Omittable OmittableSerializer OpenEnum OpenEnumEntries OperationBuilder
  OptionalJson OptionalJsonSerializer PageWalk PagingRule PagingStyle ParameterRule ParameterStyle
  RequestArgument RequestBodyBuilder RequestDraft RequestOptions ResponseContext ResponseTransformer
  RetryDelay ServerSentEvent ServerTemplate StreamFraming StringEntries TextFormatSerializer
  TextFormats TypedResponse UnionSerializer UnionVariant UnionVariants UnknownVariant Upload
  UploadPayload UploadSerializer UrlEncoding WrappedVariant`);

/** The runtime's files that declare no class, so that a type can have the same name. */
export const RUNTIME_FILES = list(`
  Decompression JsonMembers JsonReading JsonWriting MediaLabels ReplyChecks TokenReply UnlistedRoutes`);

/** What generated code and the runtime refer to by a simple name. */
export const TAKEN_TYPES = new Set([
  ...RUNTIME_NAMES,
  ...list(`
  Any Boolean ByteArray Charsets Companion Deprecated Double Exception
  ExperimentalSerializationApi Flow IllegalArgumentException Int Iterable JsonElement JsonPrimitive JvmInline
  KeepGeneratedSerializer List ListSerializer Long Map MapSerializer MutableList MutableMap Nothing
  Number OptIn Pair Regex RegexOption Required SerialName Serializable Serializer String StringBuilder
  ThreadLocal Throwable Triple ULong Unit Unknown`),
]);

/** What the body of a generated class calls without a receiver. */
export const TAKEN_MEMBERS = ['http', 'lazy', 'listOf', 'mapOf'];

export function isPlainIdentifier(text: string): boolean {
  return /^[A-Za-z]\w*$/.test(text) && !KEYWORDS.has(text);
}
