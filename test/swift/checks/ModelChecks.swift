import Foundation
import SDK

func modelChecks(_ hostile: [String]) -> [Check] {
    [
        ("a recursive struct is a value", {
            let first = Node(name: "a", next: Node(name: "b", note: .null), note: "n")
            var second = first
            second.next?.name = "c"
            try expect(written(first), #"{"name":"a","next":{"name":"b","note":null},"note":"n"}"#)
            try expect(Set([first, second, first]).count, 2)
            try expect(written(read("[[],[[]]]", as: Tree.self)), "[[],[[]]]")
        }),
        ("Foundation's own coders give the same JSON", {
            let text = #"{"all":["2031-05-06T07:08:09.250Z"],"day":"2031-05-06"}"#
            let times = try JSONDecoder().decode(Times.self, from: Data(text.utf8))
            try expect(JSONValue(parsing: JSONEncoder().encode(times)).description, text)
            let shape = try JSONDecoder().decode(Shape.self, from: Data(#"{"shape":"square"}"#.utf8))
            try expect(shape, .square(Square()))
        }),
        ("times come in many forms", {
            let forms = [
                "2031-05-06T07:08:00Z", "2031-05-06t07:08:00.000000000z", "2031-05-06 07:08:00",
                "2031-05-06T09:38+02:30", "2031-05-05T23:08:00-0800", "2031-05-06T08:08:00+01",
            ]
            for form in forms {
                try expect(read("\"\(form)\""), Date(timeIntervalSince1970: 1_935_817_680))
            }
            for wrong in ["2031-02-30T00:00:00Z", "2031-05-06T7", "soon", "2031-05-06T07:08:nan"] {
                try expect(try? read("\"\(wrong)\"", as: Date.self), nil)
            }
        }),
        ("times agree with Foundation's", {
            let formatter = ISO8601DateFormatter()
            for seconds in stride(from: -9e9, to: 9e10, by: 98_765_431) {
                let date = Date(timeIntervalSince1970: seconds)
                try expect(written(date), "\"\(formatter.string(from: date))\"")
                try expect(read(written(date)), date)
            }
        }),
        ("JSON is read strictly and exactly", {
            try expect(read(#" [ "\ud83d\ude00\u00e9\/\t" , -1.5e2 ] "#), JSONValue.array(["😀é/\t", .number(-150)]))
            let deep = String(repeating: "[", count: 100_000)
            for wrong in ["", "[1,]", "{\"a\"}", "\"a", "\"\\x\"", "\"\\u12", "1 2", "nul", "1e999", deep] {
                try expect(try? JSONValue(parsing: Data(wrong.utf8)), nil)
            }
        }),
        ("mapped types and long numbers stay exact", {
            let text = #"{"amount":12345678901234567890.12345,"count":18446744073709551615,"owner":{"id":"u"}}"#
            let money: Money = try read(text)
            try expect(money.amount, Decimal(string: "12345678901234567890.12345"))
            try expect(money.owner, AppUser(id: "u"))
            try expect(written(money), text)
        }),
        ("a tag is filled in", {
            try expect(written(Shape.circle(Circle(radius: 1))), #"{"radius":1,"shape":"circle"}"#)
        }),
        ("a variant keeps the fields of another, which equality ignores", {
            let text = #"{"digits":"1","owner":{"a":"x","b":"y"},"street":"Elm"}"#
            let contact: Contact = try read(text)
            try expect(written(contact), text)
            try expect(contact, .postal(Postal(street: "Elm", owner: Plain(a: "x"))))
            try expect(written(read(text, as: Postal.self)), #"{"owner":{"a":"x"},"street":"Elm"}"#)
        }),
        ("a constant may change without spoiling a match", {
            try expect(read(#"{"id":"c","status":"new"}"#), Expandable.customer(Customer(id: "c", status: "new")))
            let other = #"{"id":"c","more":1,"status":"new"}"#
            try expect(written(read(other, as: Expandable.self)), other)
        }),
        ("nested unions are matched in linear time", {
            let text = String(repeating: #"{"c":1,"next":"#, count: 40) + "{}" + String(repeating: "}", count: 40)
            try expect(written(read(text, as: Branch.self)), text)
        }),
        ("a literal stands for the variant that can hold it", {
            let loose: Loose = ["\(1)", 2, 2.5, true, []]
            try expect(written(loose), #"["1",2,2.5,true,[]]"#)
            try expect(read(written(loose)), loose)
            try expect(["sour", "new"], [Flavour.sour, .unrecognized("new")])
        }),
        ("a field that all variants have is read without a switch", {
            let mails: [Mail] = [
                .draft(Draft(id: "a", draft: .null)), .letter(Letter(id: "b", draft: "x", sent: "y")),
                .unrecognized(["id": "c", "draft": 1]),
            ]
            try expect(mails.map(\.id), ["a", "b", "c"])
            try expect(mails.map(\.draft), [nil, "x", nil])
        }),
        ("hostile text is exact", {
            try expect(HostileEnum.allCases.map(\.rawValue), hostile)
            let fields = JSONValue.object(Dictionary(uniqueKeysWithValues: hostile.map { ($0, .string($0)) }))
            try expect(JSONValue(encoding: read(fields.description, as: Hostile.self)), fields)
        }),
        ("none is not nil", {
            try expect(written(名前(default: .none_, in: .unknown)), #"{"default":"none","in":"unknown"}"#)
        }),
    ]
}
