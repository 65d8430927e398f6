package checks;

import static checks.Checks.same;
import static checks.Checks.thrown;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import edge.models.Bill;
import edge.models.Circle;
import edge.models.Draft;
import edge.models.Engine;
import edge.models.Folder;
import edge.models.Heir;
import edge.models.Login;
import edge.models.LoginInput;
import edge.models.Memo;
import edge.models.Note;
import edge.models.Outlines;
import edge.models.Ping;
import edge.models.Prompt;
import edge.models.Scale;
import edge.models.Shape;
import edge.models.Square;
import edge.models.Stage;
import edge.models.Times;
import edge.models.Tree;
import edge.models.Vast;
import edge.models.Wording;
import edge.models.Words;
import edge.models.Zone;
import edge.runtime.ApiJson;
import edge.runtime.Base64Bytes;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

final class Models {
    record Order(Shape firstShape, List<Note> myNotes, Zone zone, Bill bill) {}

    private Models() {}

    static void absentNullAndValue() {
        Note absent = Note.builder().text("a").build();
        Note cleared = absent.toBuilder().due(null).build();
        same(
                List.of(absent.has(Note.DUE), cleared.has(Note.DUE), cleared.isNull(Note.DUE)),
                List.of(false, true, true));
        same(json(cleared), "{'text':'a','due':null}");
        same(cleared.toBuilder().due(5).build().due(), Optional.of(5L));
        same(cleared.toBuilder().unset(Note.DUE).build(), absent);
    }

    static void buildersCheckWhatIsRequired() {
        same(
                thrown(IllegalStateException.class, Memo.builder()::build).getMessage(),
                "Memo needs the fields [id, any]");
        same(
                json(Memo.builder().id(1).any(Map.of("a", List.of(1))).build()),
                "{'id':1,'veto':null,'any':{'a':[1]}}");
    }

    static void buildersFillInTags() {
        same(json(Draft.builder().id("a").build()), "{'mode':'draft','id':'a'}");
        Square square = Square.builder().side(1).build();
        same(
                json(Outlines.builder().renamed(square).usual(square).build()),
                "{'renamed':{'shape':'box','side':1},'usual':{'shape':'Square','side':1}}");
    }

    static void modelsAreImmutable() {
        List<Shape> shapes = new ArrayList<>(List.of(Circle.builder().build()));
        Memo.Builder builder = Memo.builder().id(1).any(1).shapes(shapes);
        Memo memo = builder.build();
        shapes.clear();
        builder.id(2);
        same(List.of(memo.id(), memo.shapes().orElseThrow().size()), List.of(1L, 1));
        thrown(UnsupportedOperationException.class, () -> memo.shapes().orElseThrow().remove(0));
    }

    static void equalValuesAreEqual() {
        Memo built =
                Memo.builder()
                        .id(1)
                        .any(2L)
                        .counts(Map.of("a", 3L))
                        .additionalProperty("x", 4)
                        .build();
        Memo parsed = read("{'x':4,'counts':{'a':3},'any':2,'id':1}", Memo.class);
        same(List.of(parsed, parsed.hashCode()), List.of(built, built.hashCode()));
        same(built.equals(built.toBuilder().removeAdditionalProperty("x").build()), false);
    }

    static void secretsAreNotPrinted() {
        LoginInput login =
                LoginInput.builder()
                        .name("a")
                        .secret("s")
                        .pin("1")
                        .additionalProperty("token", "t")
                        .build();
        same(
                login.toString(),
                "LoginInput{name=a, secret=***, pin=***, additionalProperties=[token]}");
    }

    static void aReplyBecomesARequest() {
        Login reply =
                read(
                        "{'id':'3F2B8C1E5A474D099B6E7C1D2E3F4A5B','name':'a','rate':0.10,'picture':'_w','new':1}",
                        Login.class);
        same(reply.id(), UUID.fromString("3f2b8c1e-5a47-4d09-9b6e-7c1d2e3f4a5b"));
        same(reply.picture(), Optional.of(Base64Bytes.of(new byte[] {-1})));
        same(json(LoginInput.from(reply)), "{'name':'a','rate':0.10,'picture':'/w==','new':1}");
    }

    static void aMissingFieldFailsOnlyWhereItIsRead() {
        Memo memo = read("{}", Memo.class);
        same(memo.find(Memo.ID), Optional.empty());
        same(
                thrown(NoSuchElementException.class, memo::id)
                        .getMessage()
                        .contains("\"id\" of Memo"),
                true);
        same(json(memo.toBuilder().veto("no").build()), "{'veto':'no','any':null}");
    }

    static void aMismatchNamesItsPlaceAndNoValue() {
        String message =
                thrown(
                                IllegalArgumentException.class,
                                () ->
                                        read(
                                                "{'shapes':[{'shape':'Circle','radius':'s3cret'}]}",
                                                Memo.class))
                        .getMessage();
        same(
                message.split("\\. ")[0],
                "the field \"shapes[0].radius\" is a string, not a 64-bit integer");
    }

    static void enumsKeepUnknownValues() {
        same(Zone.of("z1") == Zone.Z1, true);
        same(
                List.of(Zone.Z1.known(), Zone.of("x").known()),
                List.of(Zone.Known.Z1, Zone.Known.UNKNOWN_TO_SDK));
        same(json(List.of(Zone.of("z4999"), Scale.of(1), Scale.of(7.5))), "['z4999',1,7.5]");
        same(Words.values().get(Words.values().size() - 1).value().length(), 70_000);
    }

    static void fieldsBeyondTheLimitAreKept() {
        same(json(read("{'f0':[1],'f1599':[2]}", Vast.class)), "{'f0':[1],'f1599':[2]}");
    }

    static void unionsShareFields() {
        same(read("{'mode':'draft','id':'a'}", Stage.class).id(), "a");
        Stage unknown = read("{'mode':'new','id':'b'}", Stage.class);
        same(List.of(unknown instanceof Stage.Unknown, unknown.id()), List.of(true, "b"));
    }

    static void unionsPickTheNarrowestType() {
        List<String> values =
                List.of(
                        "'2030-01-31T00:00:00Z'",
                        "'a'",
                        "1",
                        "['a']",
                        "[1]",
                        "[{'shape':'Circle'}]",
                        "{'cents':1}",
                        "true");
        Set<Class<?>> variants = new HashSet<>();
        for (String value : values) {
            Prompt prompt = read(value, Prompt.class);
            same(json(prompt), value);
            variants.add(prompt.getClass());
        }
        same(variants.size(), values.size());
        same(json(read("1", Ping.class)), "1");
        same(json(read("{'old':''}", Heir.class)), "{'old':''}");
        same(Note.builder().text("a").build().text(), Wording.ofString("a"));
    }

    static void typesThatHoldThemselves() {
        same(read("[[],[[]]]", Tree.class).value().size(), 2);
        Folder leaf = Folder.builder().build();
        same(read("{'a':{}}", Folder.class), Folder.builder().additionalValue("a", leaf).build());
        same(read("{'a':{}}", Folder.class).additionalValues(), Map.of("a", leaf));
    }

    static void mappedTypes() {
        same(read("{'paid':{'cents':5}}", Bill.class).paid(), Optional.of(new Money(5)));
        same(
                read("{'at':'1970-01-01 01:00:00+0100'}", Times.class).at(),
                Optional.of(Instant.EPOCH));
    }

    static void theLastWriteWins() {
        same(
                json(Note.builder().additionalProperty("text", "old").text("new").build()),
                "{'text':'new'}");
    }

    static void aListOfOneVariantWillDo() {
        List<Circle> circles = List.of(Circle.builder().build());
        same(Memo.builder().id(1).any(1).shapes(circles).build().shapes(), Optional.of(circles));
    }

    static void anUnknownVariantPrintsNoValue() {
        Stage unknown = read("{'mode':'new','token':'s3cret'}", Stage.class);
        same(unknown.toString(), "Unknown[mode, token]");
        same(
                thrown(NoSuchElementException.class, unknown::id).getMessage().contains("\"id\""),
                true);
    }

    static void constantsKeepTheWordsOfTheirValues() {
        same(List.of(Engine.GPT_4O.value(), Engine.PER_HOUR.value()), List.of("gpt-4o", "perHour"));
    }

    static void timesWithoutAZone() {
        same(
                json(read("'2030-01-02T03:04:00'", java.time.LocalDateTime.class)),
                "'2030-01-02T03:04:00'");
    }

    static void anApplicationsMapperCanAddTypesAndUseEnumsAsKeys() throws IOException {
        ObjectMapper typed = new ObjectMapper();
        typed.activateDefaultTyping(
                typed.getPolymorphicTypeValidator(), ObjectMapper.DefaultTyping.NON_FINAL);
        List<Object> values =
                new ArrayList<>(List.of(Circle.builder().build(), Wording.ofString("a")));
        same(typed.readValue(typed.writeValueAsString(values), Object.class), values);
        ObjectMapper mapper = new ObjectMapper();
        var byZone = mapper.getTypeFactory().constructMapType(Map.class, Zone.class, Integer.class);
        same(
                mapper.readValue(mapper.writeValueAsString(Map.of(Zone.Z1, 1)), byZone),
                Map.of(Zone.Z1, 1));
    }

    static void anApplicationsMapperAgrees() throws IOException {
        ObjectMapper mapper =
                new ObjectMapper()
                        .setPropertyNamingStrategy(PropertyNamingStrategies.UPPER_SNAKE_CASE)
                        .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);
        Bill bill =
                Bill.builder()
                        .total(new BigDecimal("0.00000010"))
                        .additionalProperty("exact", new BigDecimal("0.1000000000000000000001"))
                        .build();
        Order order =
                new Order(
                        Circle.builder().radius(1).build(),
                        List.of(Note.builder().text("a").due(null).build()),
                        Zone.of("x"),
                        bill);
        String text = mapper.writeValueAsString(order);
        same(
                text.replace('"', '\''),
                "{'FIRST_SHAPE':{'shape':'Circle','radius':1},'MY_NOTES':[{'text':'a','due':null}],'ZONE':'x',"
                        + "'BILL':{'total':'0.00000010','exact':0.1000000000000000000001}}");
        same(mapper.readValue(text, Order.class), order);
        same(mapper.writeValueAsString(Wording.ofString("a")), "\"a\"");
    }

    private static String json(Object value) {
        return ApiJson.write(value).replace('"', '\'');
    }

    private static <T> T read(String json, Class<T> type) {
        return ApiJson.read(json.replace('\'', '"'), type);
    }
}
