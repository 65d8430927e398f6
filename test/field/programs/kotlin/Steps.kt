/** Makes a call, and prints how it went. */
suspend fun step(name: String, call: suspend () -> Unit) {
    try {
        call()
        println("ok $name")
    } catch (error: Exception) {
        println("failed $name: $error".replace('\n', ' '))
    }
}

fun <T> same(actual: T, expected: T) = check(actual == expected) { "got $actual, wanted $expected" }

/** The error of a call that must fail. */
inline fun <reified E : Exception> errorOf(call: () -> Unit): E {
    try {
        call()
    } catch (error: Exception) {
        return error as? E ?: throw error
    }
    error("the call succeeded")
}
