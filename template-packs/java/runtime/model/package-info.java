/**
 * Options, credentials, errors and results, and what the generated classes are built on. A class
 * that these pages leave out is public only for generated code, and may change in any release.
 */
@NullMarked
package sdk.runtime;

import org.jspecify.annotations.NullMarked;
