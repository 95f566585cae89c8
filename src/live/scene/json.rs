//! JSON as scripts write it, where 3.0 is 3 and true is 1. Fields are judged afterwards, so that a fault can be named.

use std::fmt;

use serde::de::{Deserialize, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

/// Other fields are skipped unread, which bounds the memory that a file can take.
const FIELDS: [&str; 27] = [
    "format",
    "version",
    "link",
    "roads",
    "step",
    "id",
    "lane",
    "cell",
    "speed",
    "truck",
    "advanced",
    "anticipation",
    "broken",
    "member",
    "trip_steps",
    "line_waiting",
    "line_entered",
    "line_last_entry",
    "past",
    "settings",
    "plug_trucks",
    "plug_ages",
    "look",
    "follow",
    "plug",
    "select",
    "zoom",
];

pub(super) enum Json {
    Null,
    Number(f64),
    Text(String),
    /// An entry that is no number is NaN among the numbers.
    List {
        numbers: Vec<f64>,
        objects: Vec<Json>,
    },
    Object(Vec<(&'static str, Json)>),
}

impl Json {
    /// A field that is null counts as missing.
    pub fn field(&self, name: &str) -> Option<&Self> {
        let Self::Object(fields) = self else { return None };
        fields.iter().find(|(key, value)| *key == name && !matches!(value, Self::Null)).map(|(_, value)| value)
    }

    pub fn number(&self) -> f64 {
        match self {
            Self::Number(number) => *number,
            Self::Text(text) => text.trim().parse().unwrap_or(f64::NAN),
            _ => f64::NAN,
        }
    }

    pub fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }

    /// Of a list that holds nothing else.
    pub fn objects(&self) -> Option<&[Self]> {
        let Self::List { numbers, objects } = self else { return None };
        (numbers.len() == objects.len()).then_some(objects)
    }
}

pub(super) fn whole(number: f64, most: u64) -> Option<u64> {
    (number >= 0.0 && number <= most as f64 && number.fract() == 0.0).then_some(number as u64)
}

struct Reader;

impl<'de> Visitor<'de> for Reader {
    type Value = Json;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("JSON")
    }

    fn visit_unit<Error>(self) -> Result<Json, Error> {
        Ok(Json::Null)
    }

    fn visit_bool<Error>(self, value: bool) -> Result<Json, Error> {
        Ok(Json::Number(value.into()))
    }

    fn visit_i64<Error>(self, value: i64) -> Result<Json, Error> {
        Ok(Json::Number(value as f64))
    }

    fn visit_u64<Error>(self, value: u64) -> Result<Json, Error> {
        Ok(Json::Number(value as f64))
    }

    fn visit_f64<Error>(self, value: f64) -> Result<Json, Error> {
        Ok(Json::Number(value))
    }

    fn visit_str<Error>(self, value: &str) -> Result<Json, Error> {
        Ok(Json::Text(value.to_owned()))
    }

    fn visit_seq<Entries: SeqAccess<'de>>(self, mut entries: Entries) -> Result<Json, Entries::Error> {
        let mut numbers = Vec::new();
        let mut objects = Vec::new();
        while let Some(entry) = entries.next_element::<Json>()? {
            numbers.push(entry.number());
            objects.extend(Some(entry).filter(|entry| matches!(entry, Json::Object(_))));
        }
        Ok(Json::List { numbers, objects })
    }

    fn visit_map<Entries: MapAccess<'de>>(self, mut entries: Entries) -> Result<Json, Entries::Error> {
        let mut fields: Vec<(&str, Json)> = Vec::new();
        while let Some(key) = entries.next_key::<String>()? {
            match FIELDS.into_iter().find(|name| *name == key) {
                Some(name) if fields.iter().any(|(earlier, _)| *earlier == name) => {
                    return Err(serde::de::Error::duplicate_field(name));
                }
                Some(name) => fields.push((name, entries.next_value()?)),
                None => _ = entries.next_value::<IgnoredAny>()?,
            }
        }
        Ok(Json::Object(fields))
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<In: Deserializer<'de>>(input: In) -> Result<Self, In::Error> {
        input.deserialize_any(Reader)
    }
}
