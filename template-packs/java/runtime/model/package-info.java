/** What the generated classes are built on. */
@NullMarked
package sdk.runtime;

import org.jspecify.annotations.NullMarked;
