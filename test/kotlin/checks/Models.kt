package checks

import edge.ApiJson
import edge.Bill
import edge.Circle
import edge.Crowd
import edge.Final
import edge.Folder
import edge.Memo
import edge.Names
import edge.Omittable
import edge.Outlines
import edge.Oval
import edge.Paper
import edge.Ping
import edge.Prompt
import edge.Reach
import edge.Scale
import edge.Shape
import edge.Square
import edge.Street
import edge.Times
import edge.Tree
import edge.Tuples
import edge.Wide
import edge.Zone
import edge.decodeReply
import java.time.OffsetDateTime
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.json.JsonNull

val modelChecks =
    mapOf<String, suspend () -> Unit>(
        "an object wider than a constructor" to
            {
                val wide =
                    roundTrip<Wide>(
                        (0 until 400).joinToString(",", "{", ""","x":"y"}""") { "\"f$it\":$it" }
                    )
                same(listOf(wide.f0, wide.more.f129, wide.more.more.f399), listOf(0L, 129L, 399L))
                same(wide.more.more.additionalProperties, mapOf("x" to "y"))
            },
        "enums" to
            {
                same(roundTrip<Zone>("\"z0\""), Zone.Z0)
                same(roundTrip<Zone>("\"z4999\"") in Zone.entries, false)
                same(Scale.entries.map { it.value }, listOf(1.0, 2.5))
            },
        "odd keys" to
            {
                val names =
                    roundTrip<Names>(
                        """{"":"0","a_b":"1","aB":"2","class":"3","😀":"4","additionalProperties":"5","n":6}"""
                    )
                same(
                    listOf(names.aB, names.aB2, names.`class`, names.additionalProperties2),
                    listOf("2", "1", "3", mapOf("n" to 6L)),
                )
                same(ApiJson.decodeFromString<Names>("""{"added":"not a number"}"""), Names())
            },
        "recursion" to
            {
                roundTrip<Tree>("[[],[[]]]")
                roundTrip<Folder>("""{"children":[{"a":{}}],"b":{"c":{}}}""")
                same(roundTrip<Ping>("1") is Ping.Unknown, false)
                same(roundTrip<Ping>("true") is Ping.Unknown, true)
            },
        "times as servers write them" to
            {
                val texts =
                    listOf(
                        "T07:08:09Z",
                        " 07:08:09",
                        "t07:08:09.0000000000z",
                        "T07:08:09+0000",
                        "T09:08:09+02",
                        "T07:08:09 UTC",
                    )
                for (text in texts) {
                    val at = ApiJson.decodeFromString<Times>("""{"at":"2031-05-06$text"}""").at
                    same(at?.toInstant(), OffsetDateTime.parse("2031-05-06T07:08:09Z").toInstant())
                }
                roundTrip<Times>(
                    """{"at":"2031-05-06T07:08:00+02:00","maybe":"2031-05-06T07:08:09Z","days":["2031-05-06"]}"""
                )
            },
        "absent and null" to
            {
                same(roundTrip<Times>("{}"), Times(maybe = Omittable.Absent, any = null))
                same(
                    roundTrip<Times>("""{"maybe":null,"any":null}"""),
                    Times(maybe = Omittable.Present(null), any = JsonNull),
                )
            },
        "tuples" to
            {
                same(roundTrip<Tuples>("""{"mixed":["a",1],"point":[1,2]}""").point, listOf(1L, 2L))
            },
        "tags are filled in" to
            {
                same(ApiJson.encodeToString(Circle()), """{"shape":"Circle"}""")
                same(
                    ApiJson.encodeToString<Shape>(Square(side = 1)),
                    """{"shape":"Square","side":1}""",
                )
            },
        "each union fills in its own tag, and sends it first" to
            {
                same(
                    ApiJson.encodeToString(Outlines(renamed = Square(), usual = Square())),
                    """{"renamed":{"shape":"box"},"usual":{"shape":"Square"}}""",
                )
                for (oval in listOf(Oval(width = 1), Oval(width = 1, shape = "Oval"))) {
                    same(
                        ApiJson.encodeToString(Outlines(renamed = oval)),
                        """{"renamed":{"shape":"Oval","width":1}}""",
                    )
                }
            },
        "an anyOf loses no field, and its variants compare by their own" to
            {
                val reach = roundTrip<Reach>("""{"street":"a","digits":"1","place":{"door":2}}""")
                same(reach, (reach as Street).copy())
                same(roundTrip<Paper>("""{"mode":"new","id":"a"}""") is Paper.Unknown, true)
            },
        "only a reply may lack a field that allows null" to
            {
                same(decodeReply(Memo.serializer(), """{"id":1}"""), Memo(1, null, JsonNull))
                same(runCatching { ApiJson.decodeFromString<Memo>("""{"id":1}""") }.isFailure, true)
            },
        "a fault names its field and its cure, and no value" to
            {
                val faults =
                    mapOf(
                        """{"id":null}""" to "\"id\" is null.*responses: lenient",
                        """{"id":"s3cret"}""" to "\"id\" is a string, not a 64-bit.*overlay",
                        """{"id":1,"at":"s3cret"}""" to "\"at\" .* not a valid date-time",
                        """{"id":1,"counts":{"s3cret":[]}}""" to "\"counts.\\*\" is a list",
                        """{"id":1,"shapes":[{"shape":"Circle","radius":"s3cret"}]}""" to
                            "\"shapes\\[0].radius\"",
                        "s3cret" to "not JSON",
                    )
                for ((json, wanted) in faults) {
                    val failure = runCatching { decodeReply(Memo.serializer(), json) }
                    val said = failure.exceptionOrNull()?.message.orEmpty()
                    check(Regex(wanted) in said && "s3cret" !in said) { said }
                }
            },
        "an object or a list in place of a scalar body" to
            {
                val scalars = listOf(String.serializer(), Long.serializer(), Boolean.serializer())
                for (scalar in scalars) {
                    for ((json, kind) in mapOf("""{"a":1}""" to "an object", "[1]" to "a list")) {
                        val failure = runCatching { decodeReply(scalar, json) }
                        val said = failure.exceptionOrNull()?.message.orEmpty()
                        check(Regex("the body is $kind, not .*overlay") in said) { said }
                    }
                }
            },
        "structural matches" to
            {
                same(roundTrip<Paper>("""{"mode":"final","id":"a"}"""), Final(id = "a"))
                same(roundTrip<Paper>("""{"fresh":1}""") is Paper.Unknown, true)
                val values =
                    listOf(
                        "\"2031-05-06T07:08:09Z\"",
                        "\"a\"",
                        "1.5",
                        "[\"a\"]",
                        "[1]",
                        """[{"shape":"s"}]""",
                        """{"cents":1}""",
                        "true",
                    )
                same(values.map { roundTrip<Prompt>(it)::class }.distinct().size, values.size)
                same(roundTrip<Crowd>("""{"k104":1}""") is Crowd.Unknown, false)
            },
        "mapped types" to
            {
                val bill = roundTrip<Bill>("""{"total":"1.10","tips":["0.5"],"paid":{"cents":3}}""")
                same(bill, Bill("1.10".toBigDecimal(), listOf("0.5".toBigDecimal()), Money(3)))
            },
    )
