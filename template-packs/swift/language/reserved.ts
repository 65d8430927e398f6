const setOf = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** Usable in backticks. */
export const KEYWORDS = setOf(`any as associatedtype async await borrowing break case catch class
  consume consuming continue copy default defer deinit discard do each else enum extension
  fallthrough false fileprivate for func guard if import in internal is isolated nil operator
  precedencegroup private protocol public repeat rethrows return sending some static struct
  subscript super switch throw throws true try typealias unsafe where while`);

/** Backticks do not make these safe as members and as argument labels. */
export const UNUSABLE = setOf('init inout let self var');

const LANGUAGE = `Any AnyObject Array ArraySlice AsyncIterator AsyncIteratorProtocol AsyncSequence
  AsyncStream AsyncThrowingStream BinaryInteger Bool CancellationError CaseIterable Character
  Codable CodingKey CodingUserInfoKey Comparable CustomReflectable CustomStringConvertible Decodable
  Decoder DecodingError Dictionary Double Encodable Encoder EncodingError Equatable Error
  ExpressibleByArrayLiteral ExpressibleByBooleanLiteral ExpressibleByDictionaryLiteral
  ExpressibleByExtendedGraphemeClusterLiteral ExpressibleByFloatLiteral ExpressibleByIntegerLiteral
  ExpressibleByNilLiteral ExpressibleByStringInterpolation ExpressibleByStringLiteral
  ExpressibleByUnicodeScalarLiteral FixedWidthInteger Float Hashable Hasher Identifiable
  IndexingIterator Int Int32 Int64 KeyedDecodingContainer KeyedDecodingContainerProtocol
  KeyedEncodingContainer KeyedEncodingContainerProtocol LosslessStringConvertible MainActor Mirror
  Never ObjectIdentifier Optional Protocol RawRepresentable RawValue Result Self Sendable Sequence Set
  SingleValueDecodingContainer SingleValueEncodingContainer String Substring Swift Task Type UInt16
  UInt64 UInt8 UTF16 UTF8 Unicode UnkeyedDecodingContainer UnkeyedEncodingContainer Void
  WritableKeyPath BooleanLiteralType FloatLiteralType IntegerLiteralType StringLiteralType
  UnicodeScalarType ExtendedGraphemeClusterType`;

const FOUNDATION = `CocoaError Data Date DateFormatter Decimal FileHandle Foundation
  FoundationNetworking HTTPURLResponse InputStream LocalizedError NSLock NSObject TimeInterval URL
  URLAuthenticationChallenge URLCredential URLError URLRequest URLResponse URLSession
  URLSessionConfiguration URLSessionDataDelegate URLSessionDataTask URLSessionTask UUID`;

/** The runtime's types and files. */
export const RUNTIME = setOf(`APICall APICore APIDownload APIError APIHeaders APIRequest APIResponse
  APIStream APITransport AttemptCredentials Auth CalendarDate CallAttempts CallContext CallExchange
  CallPlan DecodingContainers EncodingContainers EventParser FieldCoding FieldKey FieldReader
  FieldWriter HeaderParameters Indirect JSONReader JSONRecordParser JSONValue JSONWriting KeyedSlots
  KeyedValues ListedSlots ListedValues LockedValue MultipartBody Nullable OAuthSession OpenEnum
  PageRule PageWalk ParameterRule ReceivedResponse RequestDraft RequestFormat RequestOptions
  ResponseFormat ServerSentEvent SessionTransfer StreamCursor StreamParser StreamParsers
  TimestampText TransferDelegate TransferReader URLSessionTransport URLText UploadData UploadTable
  ValueDecoder ValueEncoder VariantFit VariantReader`);

/** A type of one of these names would hide the one that the SDK, and the app around it, need. */
export const RESERVED_TYPES = setOf(`${LANGUAGE} ${FOUNDATION} ${[...RUNTIME].join(' ')}`);

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z]\w*$/.test(name) && !KEYWORDS.has(name) && !UNUSABLE.has(name);
}
