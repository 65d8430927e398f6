use app::edges::Nullable;
use app::edges::models::*;
use serde::de::DeserializeOwned;
use serde_json::{Value, json, to_value};

fn read<T: DeserializeOwned>(json: &Value) -> T {
    serde_json::from_str(&json.to_string()).unwrap()
}

#[test]
fn new_fills_constants_and_setters_the_rest() {
    let mut thing = Thing::new("a")
        .tags(["x"])
        .counts([("y", 1)])
        .parent(Thing::new("b").nick("n"));
    thing.nick = Nullable::Null;
    let parent = json!({ "name": "b", "object": "thing", "nick": "n" });
    let json = json!({ "name": "a", "object": "thing", "nick": null, "tags": ["x"], "counts": { "y": 1 }, "parent": parent });
    assert_eq!(to_value(&thing).unwrap(), json);
    assert_eq!(read::<Thing>(&json), thing);
    assert_eq!(
        to_value(Pet::from(Dog::new())).unwrap(),
        json!({ "kind": "Dog" })
    );
}

#[test]
fn keywords_and_the_names_of_methods_are_fields() {
    let mut keys = Keys::new("one", "s", "t")
        .crate_("c")
        .r#gen("g")
        .with_new("n")
        .with_clone("k");
    keys.additional_properties_2.insert("more".into(), 1);
    let json = json!({ "self": "s", "type": "t", "1": "one", "crate": "c", "gen": "g", "new": "n", "clone": "k", "more": 1 });
    assert_eq!(to_value(keys.clone()).unwrap(), json);
    assert_eq!(read::<Keys>(&json), keys);
}

#[test]
fn an_enum_tells_the_value_unknown_from_an_unknown_value() {
    assert_eq!(State::from("unknown"), State::UnknownValue);
    assert_eq!(
        read::<State>(&json!("later")),
        State::Unknown("later".into())
    );
    assert_eq!(State::SelfValue.to_string(), "Self");
    assert_eq!(read::<Level>(&json!(5e9)).value(), 5_000_000_000);
    assert_eq!(read::<Ratio>(&json!(1)), Ratio::Value1);
}

#[test]
fn an_enum_that_allows_any_text_takes_it() {
    let known = Thing::new("a").model("small").model;
    assert_eq!(known, Some(ThingModel::Small));
    let other = Thing::new("a").model(String::from("large")).model;
    assert_eq!(other, Some(ThingModel::Unknown("large".into())));
}

#[test]
fn constants_are_variants() {
    assert_eq!(read::<Either>(&json!("auto")), Either::Auto);
    assert_eq!(read::<Either>(&json!(false)), Either::False);
    assert_eq!(read::<Either>(&json!(true)), Either::Unknown(json!(true)));
    assert_eq!(
        to_value([Either::Auto, 3.into()]).unwrap(),
        json!(["auto", 3])
    );
}

#[test]
fn types_that_hold_themselves_keep_their_values() {
    let (tree, cons) = (json!([[], [[]]]), json!(["a", ["b"]]));
    assert_eq!(to_value(read::<Tree>(&tree)).unwrap(), tree);
    assert_eq!(to_value(read::<Cons>(&cons)).unwrap(), cons);
    assert_eq!(read::<Ping>(&json!(1)), Ping::Integer(1));
    assert_eq!(read::<Ping>(&json!({})), Ping::Unknown(json!({})));
}

#[test]
fn nested_unions_take_no_exponential_time() {
    let json = (0..120).fold(
        json!({ "name": "a" }),
        |next, _| json!({ "name": "a", "next": next }),
    );
    assert_eq!(to_value(read::<Doc>(&json)).unwrap(), json);
}

#[test]
fn times_are_read_in_the_forms_that_servers_use() {
    let at = |text: &str| {
        read::<Thing>(&json!({ "name": "a", "at": text }))
            .at
            .map(|at| at.to_rfc3339())
    };
    for text in [
        "2030-01-31T12:00:00Z",
        "2030-01-31t12:00:00.000z",
        "2030-01-31 12:00:00",
        "2030-01-31T12:00",
        "2030-01-31 12:00:00 UTC",
        "2030-01-31T12:00:00+0000",
    ] {
        assert_eq!(
            at(text).as_deref(),
            Some("2030-01-31T12:00:00+00:00"),
            "{text}"
        );
    }
    assert_eq!(
        at("2030-01-31 12:00:00 +02").unwrap(),
        "2030-01-31T12:00:00+02:00"
    );
    assert_eq!(at("2030-01-31").unwrap(), "2030-01-31T00:00:00+00:00");
    assert_eq!(at(""), None);
}

#[test]
fn a_mapped_type_is_encoded_by_serde() {
    let thing = app::mapped::models::Thing::new("a").address(std::net::Ipv4Addr::LOCALHOST);
    let json = to_value(&thing).unwrap();
    assert_eq!(json["address"], "127.0.0.1");
    assert_eq!(read::<app::mapped::models::Thing>(&json), thing);
}
