const list = (text: string): string[] => text.trim().split(/\s+/);

export const KEYWORDS = new Set(
  list(`abstract assert boolean break byte case catch char class const continue default do double
    else enum extends false final finally float for goto if implements import instanceof int
    interface long native new null package private protected public return short static strictfp
    super switch synchronized this throw throws transient true try void volatile while yield _`),
);

/** The methods of `Object`, and those of the runtime's base classes that take no argument. */
export const TAKEN_MEMBERS = new Set(
  list(`clone equals finalize getClass hashCode notify notifyAll toString wait
    additionalProperties additionalValue additionalValues builder fieldValues toBuilder toJson toPlainValue`),
);

/** The classes that generated code names, by their packages. */
export const JDK_CLASSES = {
  List: 'java.util',
  Map: 'java.util',
  Optional: 'java.util',
  UUID: 'java.util',
  BigDecimal: 'java.math',
  BigInteger: 'java.math',
  Duration: 'java.time',
  LocalDate: 'java.time',
  OffsetDateTime: 'java.time',
  Path: 'java.nio.file',
  InputStream: 'java.io',
  Consumer: 'java.util.function',
  CompletableFuture: 'java.util.concurrent',
  JsonCreator: 'com.fasterxml.jackson.annotation',
  JsonNode: 'com.fasterxml.jackson.databind',
  Nullable: 'org.jspecify.annotations',
};

/** No model can have these names. Windows keeps the last of them from files. */
export const TAKEN_TYPES = [
  ...Object.keys(JDK_CLASSES),
  ...list(`Boolean Deprecated Double Integer Long Object Override String SuppressWarnings System Void
    Builder Known Unknown Status2XX
    ApiEnum ApiException ApiExecutor ApiField ApiFields ApiJson ApiModel ApiOperation ApiSettings
    ApiValue AuthScheme Base64Bytes BodyReader BodyWriter ClientBuilder Download EnumCodec
    EventStream FieldsBuilder FieldValues FormField JsonCodec ModelBuilder ModelCodec PagedItems
    PagedOperation ParameterStyle RequestOptions ServerSentEvent ServerTemplate TypedResponse
    UnionCodec UnionVariant UnknownVariant UploadSource WebhookScheme WrappedValue`),
];

export const DEVICE_NAME = /^(con|prn|aux|nul|(com|lpt)\d)$/i;

/** A model of such a name needs its package in a sample, which imports all models at once. */
export const AMBIGUOUS = new Set(
  list(`Auth Appendable Byte Character Class Comparable Compiler Enum Error Exception Float IO
    Iterable Math Module Number Package Process Readable Record Runnable Runtime Short Thread
    Throwable`),
);
