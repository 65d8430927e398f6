package driver

import kotlin.time.Duration.Companion.milliseconds
import kotlinx.serialization.json.*
import okhttp3.Interceptor
import okhttp3.OkHttpClient
import sdk.runtime.*

fun optionsOf(given: JsonElement?) =
    RequestOptions(
        baseUrl = given["baseUrl"].text,
        headers = given["headers"].fields.mapValues { it.value.text },
        timeout = given["timeout"].text?.toInt()?.milliseconds,
        retries = given["retries"].text?.toInt(),
        retryUnsafe = given["retryUnsafe"].text?.toBoolean(),
        extraQuery = given["extraQuery"].fields,
        extraBody = given["extraBody"].fields,
    )

fun clientOf(className: String, given: JsonElement?, log: (String) -> Unit): Any {
    val options =
        given["extensions"].items.fold(optionsOf(given).copy(baseUrl = null)) { own, name ->
            own.extendedBy(name.text, log)
        }
    val auth = given["auth"].fields.mapValues { credentialOf(it.value) }
    val variables = given["serverVariables"].fields.mapValues { it.value.text }
    val parameters = given["parameters"].fields.mapValues { it.value.text }
    return Class.forName(className)
        .constructors
        .first { it.parameterCount == 6 }
        .newInstance(given["baseUrl"].text, auth, variables, options, given["server"].text, parameters)
}

private fun credentialOf(given: JsonElement): Auth {
    val values = given["callback"].items.toMutableList()
    return when {
        given is JsonPrimitive -> Auth.Bearer(given.content)
        values.isNotEmpty() -> Auth.Provider { Auth.ApiKey(values.removeAt(0).text!!) }
        given["username"] != null -> Auth.Basic(given["username"].text!!, given["password"].text!!)
        else ->
            Auth.OAuth2(
                given["clientId"].text,
                given["clientSecret"].text,
                given["refreshToken"].text,
                given["scopes"].items.map { it.text!! },
            )
    }
}

private fun marking(name: String, value: String) = Interceptor {
    it.proceed(it.request().newBuilder().header(name, value).build())
}

private fun RequestOptions.extendedBy(name: String?, log: (String) -> Unit) =
    when (name) {
        "requestInterceptor" -> copy(interceptors = listOf(marking("X-Intercepted", "yes")))
        "responseInterceptor" ->
            copy(
                interceptors =
                    listOf(
                        Interceptor { chain ->
                            chain.proceed(chain.request()).also { log("intercepted ${it.code}") }
                        }
                    )
            )
        "logger" -> copy(logger = log)
        "validator" ->
            copy(validateResponse = { data, _ -> check(toWire(data)["id"].text != "invalid") })
        "transformer" ->
            copy(
                transformResponse =
                    ResponseTransformer.of<sdk.models.Item> { item, _ ->
                        item.copy(name = item.name?.uppercase())
                    }
            )
        "transport" ->
            copy(
                httpClient =
                    OkHttpClient.Builder()
                        .addNetworkInterceptor(marking("X-Transport", "custom"))
                        .build()
            )
        else -> error("There is no extension $name")
    }
